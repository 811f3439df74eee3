import { SourceFile } from '../../../../../core/cart/source';
import { encodeText } from '../../../../../core/cart/text';
import { linkCart, parseCart } from '../../../../../core/consoles/pico8/formats/index';

export const HEAD = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n';
export const SEEDED = { seed: 8, numRuns: 60 };

export const cartText = (code: string, rest = '') => `${HEAD}__lua__\n${code}\n${rest}`;
export const parseText = (text: string) => parseCart(new SourceFile('/g/cart.p8', text));

/** `files` are by their names within the cart's folder. */
export function linkText(text: string, files: Record<string, string | Uint8Array> = {}) {
  return linkCart(parseText(text), (path) => {
    const file = files[path.replace(/^\/g\//, '')];
    return typeof file === 'string' ? encodeText(file) : file;
  });
}

/** Bytes that do not compress, the same on every run. */
export function noise(length: number, seed = 1) {
  let state = seed;
  return Uint8Array.from({ length }, () => (state = Math.imul(state, 1103515245) + 12345) >>> 24);
}
