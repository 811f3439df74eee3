import { readFileSync } from 'node:fs';
import { SourceFile } from '../../core/cart/source';
import { decodeText, encodeText } from '../../core/cart/text';
import { CONSOLES, openCart, openCartText } from '../../core/consoles/registry';
import { mutateBytes, mutateJson, mutateTextFile } from './mutate';
import { mutatePng } from './mutate-png';
import type { Random } from './random';
import { once, type Sample } from './target';

export const CART_WORDS = [
  ...'lua gfx gff label map sfx music meta:a x'.split(' ').map((name) => `\n__${name}__\n`),
  ...'TILES TILES7 MAP9 PALETTE SFX WAVES SCREEN COVER CODE1 CHUNK'
    .split(' ')
    .flatMap((name) => [`\n-- <${name}>\n`, `\n-- </${name}>\n`]),
  ...['part.lua', 'cart.p8', 'cart.p8:1', 'cart.p8.png', '../..', 'loop.lua'].map((path) => `\n#include ${path}\n`),
  ...[
    '\nrequire "part"\n',
    '\nrequire("loop")\n',
    '\n-->8\n',
    '\n-- script: js\n',
    '\n-- 999:ff\n',
    '\n// [map]\n',
    '\n// ff: 01\n',
  ],
];

/** Each console's new cart and an example, in every format. */
const seeds = once(() =>
  CONSOLES.flatMap((console) => {
    const example = { pico8: 'lantern/lantern.p8', tic80: 'floe/floe.lua', raccoon: 'bin-night/bin-night.rcn.json' };
    const { program } = openCart(`examples/${example[console.id]}`, (path) => readFileSync(path));
    return console.formats.flatMap((format) => {
      const name = `cart${format.extension}`;
      const fresh = console.newCart('fuzz', format.language === 'JavaScript' ? 'JavaScript' : undefined);
      if (format.isText && (format.language ?? 'Lua') !== 'Lua') {
        return [{ name, bytes: encodeText(fresh), text: fresh }];
      }
      return [openCartText(new SourceFile(name, fresh), () => undefined).program, program].map((from) => {
        const bytes = format.fromProgram(from);
        return { name, bytes, text: format.toText(bytes, name) };
      });
    });
  }),
);

export function pickCart(random: Random): Sample & { text: string } {
  const isRare = (name: string) => !/\.(p8|lua|js|tic|rom|json)$/.test(name);
  let seed = random.pick(seeds());
  // Pictures are slow, and the languages that are only kept are many.
  while (isRare(seed.name) && !random.oneIn(4)) seed = random.pick(seeds());
  return seed;
}

/** Chunks of any kind and bank, with true sizes. */
function ticChunks(random: Random): Uint8Array {
  const chunks = random.list(random.size(12), () => {
    const data = random.bytes(random.size(random.oneIn(9) ? 40_000 : 300) - 1);
    return [Uint8Array.of(random.below(22) | (random.below(8) << 5), data.length, data.length >> 8, 0), data];
  });
  return Buffer.concat(chunks.flat());
}

export function mutateCart(random: Random, { name, bytes }: Sample): Uint8Array {
  if (name.endsWith('.png')) return mutatePng(random, bytes);
  if (name.endsWith('.tic') && random.oneIn(2))
    return Buffer.concat([ticChunks(random), random.oneIn(2) ? bytes : ticChunks(random)]);
  if (name.endsWith('.rom') && random.oneIn(2))
    return Buffer.concat(
      [bytes.subarray(0, 0x4300), mutateBytes(random, bytes.subarray(0x4300, 0x4500))],
      bytes.length,
    );
  if (/\.(tic|rom)$/.test(name)) return mutateBytes(random, bytes);
  if (name.endsWith('.json') && random.oneIn(2))
    return encodeText(JSON.stringify(mutateJson(random, JSON.parse(decodeText(bytes)))) ?? '');
  return mutateTextFile(random, bytes, CART_WORDS);
}
