// Each is several times what any console's cart can hold. docs/limits.md lists them.
import type { Cart } from './cart';
import { UnreadableFile } from './problem';
import type { SourceFile } from './source';

export const MEGABYTE = 2 ** 20;
/** Of a cart in any format, and of all that it includes. */
export const MAX_CART_SIZE = 8 * MEGABYTE;
export const MAX_CODE_LENGTH = 2 * MEGABYTE;
export const MAX_INCLUDE_DEPTH = 64;
const MAX_LINES = 200_000;

export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

export const TOO_MUCH_CODE = `too much code: Cartwright takes at most ${megabytes(MAX_CODE_LENGTH)}`;

/** For a file's bytes or its text. Throws `UnreadableFile`. */
export function limitSize(path: string, { length }: ArrayLike<unknown>): void {
  if (length > MAX_CART_SIZE) {
    throw new UnreadableFile(path, `too large: Cartwright takes a cart of at most ${megabytes(MAX_CART_SIZE)}`);
  }
}

/** To be called before a cart's text is read. Throws `UnreadableFile`. */
export function limitText({ path, text }: SourceFile): void {
  limitSize(path, text);
  if (text.length > MAX_LINES && text.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES) {
    throw new UnreadableFile(path, `too many lines: Cartwright takes at most ${MAX_LINES.toLocaleString('en-US')}`);
  }
}

/** Throws `UnreadableFile`. */
export function limitCode({ file, sections }: Pick<Cart, 'file' | 'sections'>): void {
  const length = sections.reduce((sum, { kind, start, end }) => (kind === 'code' ? sum + end - start : sum), 0);
  if (length > MAX_CODE_LENGTH) throw new UnreadableFile(file.path, TOO_MUCH_CODE);
}
