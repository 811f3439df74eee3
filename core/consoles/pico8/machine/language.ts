import { FIXED_CODE } from '../../../lua/compile/fixed-code';
import { LUA_52_WORDING } from '../../../lua/runtime/errors';
import { FIXED_NUMBERS } from '../../../lua/runtime/fixed/numbers';
import type { CycleCosts, Language } from '../../../lua/runtime/language';
import { PICO8_DIALECT } from '../dialect';
import type { Memory } from './memory';

export const CYCLES_PER_SECOND = 2 ** 23;
const LUA_MEMORY = 2 * 1024 * 1024;

/** From the manual and the PICO-8 wiki's CPU page. */
const COSTS: CycleCosts = {
  instruction: 2,
  constant: 1,
  // prettier-ignore
  operators: {
    '+': 1, '-': 1, '&': 1, '|': 1, '~': 1, '<<': 1, '>>': 1, '>>>': 1, '<<>': 1, '>><': 1, '@': 1, $: 1,
    '^': 36,
  },
};

/** The console copies these into locals ahead of the cart's code. The list is the one that shrinko8 keeps. */
const PINNED = `time sub chr ord tostr tonum add del deli clip color pal palt fillp pget pset sget sset fget fset
  circ circfill rect rectfill oval ovalfill line spr sspr mget mset tline peek poke peek2 poke2 peek4 poke4 memcpy memset
  max min mid flr ceil cos sin atan2 srand band bor bxor bnot shl shr lshr rotl rotr`;

export function pico8Language(memory: Memory): Language {
  return {
    dialect: PICO8_DIALECT,
    numbers: FIXED_NUMBERS,
    numberCode: FIXED_CODE,
    wording: LUA_52_WORDING,
    costs: COSTS,
    peek: {
      '@': (address) => memory.read(address >>> 16) << 16,
      '%': (address) => memory.read16(address >>> 16) << 16,
      $: (address) => memory.read32(address >>> 16),
    },
    pinnedGlobals: new Set(PINNED.split(/\s+/)),
    exposesGlobals: false,
    maxCalls: 30_000,
    // Our count is an estimate, and must never stop a cart that the console would run.
    maxMemory: 2 * LUA_MEMORY,
  };
}
