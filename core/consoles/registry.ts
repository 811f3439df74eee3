import type { CartFormat, Likelihood, Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import { limitSize } from '../cart/limits';
import { UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { type Console, hasLua } from './console';
import { pico8 } from './pico8/console';
import { raccoon } from './raccoon/console';
import { tic80 } from './tic80/console';

export const CONSOLES: readonly Console[] = [pico8, tic80, raccoon];

export const LUA_CONSOLES = CONSOLES.filter(hasLua);

/** The editor language ids of all the code that we read. */
export const LANGUAGE_IDS: readonly string[] = [
  ...new Set(LUA_CONSOLES.flatMap(({ languageIds }) => [languageIds.cart, languageIds.included])),
  ...CONSOLES.flatMap(({ javaScript }) => javaScript?.languageId ?? []),
];

export interface CartKind {
  readonly console: Console;
  readonly format: CartFormat;
}

/** Longer extensions come first, since one may end in another. */
const KINDS: readonly CartKind[] = CONSOLES.flatMap((console) =>
  console.formats.map((format) => ({ console, format })),
).sort((a, b) => b.format.extension.length - a.format.extension.length);

/** The console and format that a file's name stands for, if the file is a cart at all: see `likelihoodOf`. */
export function kindOf(path: string): CartKind | undefined {
  const name = path.toLowerCase();
  return KINDS.find(({ format }) => name.endsWith(format.extension));
}

/** Whether a file's name is one that only carts have. */
export function hasCartName(path: string): boolean {
  const format = kindOf(path)?.format;
  return format !== undefined && !format.recognize;
}

/** Whether a file is a cart, going by its name and, where that cannot tell, by what it holds. */
export function likelihoodOf(path: string, bytes: Uint8Array | undefined): Likelihood {
  if (hasCartName(path)) return 'cart';
  return (bytes && kindOf(path)?.format.recognize?.(bytes)) ?? 'no';
}

export interface OpenCart extends CartKind {
  readonly program: Program;
}

/** Reads a cart of any format and resolves its includes. Throws `UnreadableFile`. */
export function openCart(path: string, read: FileReader): OpenCart {
  const kind = requireKind(path);
  const bytes = read(path);
  if (!bytes) throw new UnreadableFile(path, 'no such file');
  limitSize(path, bytes);
  return openCartText(new SourceFile(path, kind.format.toText(bytes, path)), read);
}

/** As `openCart`, for a cart that is already text, such as an editor's unsaved view of a binary cart. */
export function openCartText(file: SourceFile, read: FileReader): OpenCart {
  const kind = requireKind(file.path);
  return { ...kind, program: kind.console.link(kind.console.parse(file), read) };
}

/** As `openCart`, with an editor's unsaved `text`, if there is any, in place of the cart's file. */
export function openEditedCart(path: string, text: string | undefined, read: FileReader): OpenCart {
  return text === undefined ? openCart(path, read) : openCartText(new SourceFile(path, text), read);
}

/** Whether code in a `Cart.language` is read and run, rather than only kept. */
export function isRead(language: string): boolean {
  return language === 'Lua' || language === 'JavaScript';
}

export function requireKind(path: string): CartKind {
  const kind = kindOf(path);
  if (kind) return kind;
  const known = CONSOLES.flatMap(({ formats }) => formats).filter(({ language = 'Lua' }) => isRead(language));
  const extensions = known.map(({ extension }) => extension).join(', ');
  throw new UnreadableFile(path, `not a cart: the name must end in ${extensions}`);
}
