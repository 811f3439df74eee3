import { SourceFile } from '../../../../../core/cart/source';
import { decodeText, encodeText } from '../../../../../core/cart/text';
import { openCart, openCartText, requireKind } from '../../../../../core/consoles/registry';

/** A chunk with its header; text is taken a byte a character. */
export function chunk(type: number, data: string | ArrayLike<number> = [], bank = 0) {
  const bytes = typeof data === 'string' ? Buffer.from(data, 'latin1') : Uint8Array.from(data);
  return Buffer.concat([Uint8Array.of(type | (bank << 5), bytes.length, bytes.length >> 8, 0), bytes]);
}

export const tic = (...chunks: Uint8Array[]) => new Uint8Array(Buffer.concat(chunks));

export const block = (name: string, ...rows: string[]) =>
  [`<${name}>`, ...rows, `</${name}>`].map((line) => `-- ${line}\n`).join('') + '\n';

const reader = (files: Record<string, string>) => (path: string) =>
  path in files ? encodeText(files[path]) : undefined;

export const link = (text: string, files: Record<string, string> = {}, path = 'a.lua') =>
  openCartText(new SourceFile(path, text), reader(files)).program;

export const load = (bytes: Uint8Array, path = 'a.tic') => openCart(path, () => bytes).program;

export const store = (path: string, text: string, previous?: Uint8Array, files: Record<string, string> = {}) =>
  requireKind(path).format.fromProgram(link(text, files, path), previous);

/** Opens a binary cart as an editor does, which holds only valid Unicode and one kind of line end, and saves it. */
export function edit(bytes: Uint8Array, change: (text: string) => string, path = 'a.tic') {
  const shown = new TextDecoder().decode(encodeText(load(bytes, path).cart.file.text)).replace(/\r\n?/g, '\n');
  return store(path, decodeText(new TextEncoder().encode(change(shown))), bytes);
}
