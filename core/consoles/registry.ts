import type { CartFormat, Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import { UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import type { Console } from './console';
import { pico8 } from './pico8/console';

export const CONSOLES: readonly Console[] = [pico8];

export interface CartKind {
  readonly console: Console;
  readonly format: CartFormat;
}

/** The console and format that a file's name stands for. */
export function kindOf(path: string): CartKind | undefined {
  const name = path.toLowerCase();
  for (const console of CONSOLES) {
    const format = console.formats.find(({ extension }) => name.endsWith(extension));
    if (format) return { console, format };
  }
  return undefined;
}

export interface OpenCart extends CartKind {
  readonly program: Program;
}

/** Reads a cart of any format and resolves its includes. Throws `UnreadableFile`. */
export function openCart(path: string, read: FileReader): OpenCart {
  const kind = requireKind(path);
  const bytes = read(path);
  if (!bytes) throw new UnreadableFile(path, 'no such file');
  return openCartText(new SourceFile(path, kind.format.toText(bytes, path)), read);
}

/** As `openCart`, for a cart that is already text, such as an editor's unsaved view of a binary cart. */
export function openCartText(file: SourceFile, read: FileReader): OpenCart {
  const kind = requireKind(file.path);
  return { ...kind, program: kind.console.link(kind.console.parse(file), read) };
}

export function requireKind(path: string): CartKind {
  const kind = kindOf(path);
  if (kind) return kind;
  const known = CONSOLES.flatMap(({ formats }) => formats.map(({ extension }) => extension));
  throw new UnreadableFile(path, `not a cart: the name must end in ${known.join(', ')}`);
}
