import * as bits from '../../../lua/runtime/fixed/arithmetic';
import { LuaTable } from '../../../lua/runtime/table';
import { type Native, NO_VALUES } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { MATH_API } from '../api/math';
import type { Device } from '../machine/device';
import { fixed } from './arguments';

const { ONE, LARGEST } = bits;
const QUARTER = ONE / 4;
const RND_CYCLES = 8;
const SQRT_CYCLES = 48;
const SQRT_OF_ZERO_CYCLES = 32;

/** The console tells 4,096 angles apart in a quarter turn. */
const SINES = Int32Array.from({ length: 4097 }, (_, step) => Math.round(Math.sin((step * Math.PI) / 8192) * ONE));

/** Upside down, as the console has it. */
function sine(angle: number): number {
  const size = SINES[(((angle & QUARTER ? ~angle : angle) & (QUARTER - 1)) + 2) >> 2];
  return angle & (2 * QUARTER) ? size : -size | 0;
}

function direction(dx: number, dy: number): number {
  if (dx === 0 && dy === 0) return QUARTER;
  return Math.round((Math.atan2(-dy, dx) / (2 * Math.PI)) * ONE) & 0xffff;
}

export function mathBindings(device: Device): Bindings<typeof MATH_API, Native> {
  const { random } = device;
  return {
    max: (x, y) => Math.max(fixed(x), fixed(y)),
    min: (x, y) => Math.min(fixed(x), fixed(y)),
    mid(x, y, z) {
      const [a, b] = [fixed(x), fixed(y)];
      return Math.max(Math.min(a, b), Math.min(Math.max(a, b), fixed(z)));
    },
    flr: (x) => fixed(x) & -ONE,
    ceil: (x) => (fixed(x) + ONE - 1) & -ONE,
    cos: (angle) => sine((fixed(angle) - QUARTER) | 0),
    sin: (angle) => sine(fixed(angle)),
    atan2: (dx, dy) => direction(fixed(dx), fixed(dy)),
    sqrt(x) {
      const raw = fixed(x);
      device.charge(raw > 0 ? SQRT_CYCLES : SQRT_OF_ZERO_CYCLES);
      return raw > 0 ? Math.sqrt(raw * ONE) | 0 : 0;
    },
    abs: (x) => Math.min(Math.abs(fixed(x)), LARGEST) | 0,
    sgn: (x) => (fixed(x) < 0 ? -ONE : ONE),
    rnd(limit) {
      device.charge(RND_CYCLES);
      if (!(limit instanceof LuaTable)) return random.below(limit === undefined ? ONE : fixed(limit));
      return limit.border === 0 ? undefined : limit.item(((random.next() >>> 8) % limit.border) + 1);
    },
    srand(seed) {
      random.seed(fixed(seed));
      return NO_VALUES;
    },
    band: (x, y) => fixed(x) & fixed(y),
    bor: (x, y) => fixed(x) | fixed(y),
    bxor: (x, y) => fixed(x) ^ fixed(y),
    bnot: (x) => ~fixed(x),
    shl: (x, n) => bits.shiftLeft(fixed(x), fixed(n)),
    shr: (x, n) => bits.shiftRight(fixed(x), fixed(n)),
    lshr: (x, n) => bits.shiftRightLogical(fixed(x), fixed(n)),
    rotl: (x, n) => bits.rotateLeft(fixed(x), fixed(n)),
    rotr: (x, n) => bits.rotateRight(fixed(x), fixed(n)),
  };
}
