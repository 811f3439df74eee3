import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { bytesToString, stringToBytes } from '../../../core/cart/text';
import { UnreadableFile } from '../../../core/cart/problem';
import { MAX_CHARACTERS, packCode, unpackCode } from '../../../core/consoles/pico8/formats/compression/code-block';
import { DamagedCode } from '../../../core/consoles/pico8/formats/compression/damaged-code';
import { decodePng, encodePng } from '../../../core/media/png';
import { mutateBytes, mutateText } from '../mutate';
import { mutatePng } from '../mutate-png';
import type { Random } from '../random';
import { once, type Target } from '../target';

const source = once(() => readFileSync('library/collide.lua', 'latin1'));

function code(random: Random): Uint8Array {
  const part = () =>
    random.pick([
      () => mutateText(random, source().slice(0, random.size(4000))),
      () => bytesToString(random.bytes(random.size(3000))),
      () => bytesToString(random.bytes(random.size(9))).repeat(random.size(9000)),
      () => random.list(random.size(MAX_CHARACTERS), () => random.pick(['a', 'b'])).join(''),
      () => random.pick([':c:', '\0pxa', '\0']),
    ])();
  return stringToBytes(random.list(random.size(4), part).join('').slice(0, MAX_CHARACTERS));
}

/** The form of before 0.2.0, which we only read: common characters, escaped ones and copies. */
function oldBlock(random: Random): Uint8Array {
  const body = [1];
  let size = 1;
  for (let left = random.size(2000); left > 0; left--) {
    const [distance, length] = [1 + random.below(Math.min(size, 3000)), 2 + random.below(16)];
    const copy = [60 + (distance >> 4), (distance & 15) | ((length - 2) << 4)];
    const step = random.pick([[1 + random.below(59)], [0, 1 + random.below(255)], copy]);
    body.push(...step);
    size += step === copy ? length : 1;
  }
  return Uint8Array.of(...stringToBytes(':c:\0'), size >> 8, size, 0, 0, ...body);
}

function picture(random: Random): Uint8Array {
  const [width, height, channels] = [random.size(40), random.size(40), 1 + random.below(4)];
  const palette = channels === 1 && random.oneIn(2) ? random.list(256, () => [...random.bytes(3)]) : undefined;
  const data = random.bytes(width * height * channels);
  const deep = !palette && random.oneIn(4) && { depth: 16 as const, data: Uint16Array.from(data) };
  return encode({ width, height, channels, data, palette, ...deep });
}

function unpack(block: Uint8Array): string {
  try {
    return unpackCode(block);
  } catch (error) {
    throw error instanceof DamagedCode ? new UnreadableFile('block', error.message) : error;
  }
}

export const compression: Target = {
  quick: 100,

  make: (random) =>
    random.pick([
      () => ({ name: 'code.txt', bytes: code(random) }),
      () => ({ name: 'pxa.bin', bytes: mutateBytes(random, packCode(bytesToString(code(random).subarray(0, 3000)))) }),
      () => ({ name: 'old.bin', bytes: mutateBytes(random, oldBlock(random)) }),
      () => ({ name: 'picture.png', bytes: mutatePng(random, picture(random)) }),
    ])(),

  run({ name, bytes }) {
    if (name.endsWith('.png')) {
      const { width, height, rgba } = decodePng(bytes, name);
      const again = decodePng(encodePng({ width, height, rgba }), name);
      ok(Buffer.compare(again.rgba, rgba) === 0, 'the picture changed on a round trip');
    } else {
      const text = name.endsWith('.txt') ? bytesToString(bytes) : unpack(bytes);
      ok(unpackCode(packCode(text)) === text, 'the code changed on a round trip');
    }
  },
};
