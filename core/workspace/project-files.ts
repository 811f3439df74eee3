import type { Likelihood } from '../cart/cart';
import { withFiles } from '../cart/files';
import { hasCartName, kindOf, likelihoodOf, LUA_CONSOLES, openEditedCart, type OpenCart } from '../consoles/registry';

/** The files that a person works on, as an editor sees them. A missing or unreadable file gives nothing. */
export interface ProjectFiles {
  /** The text of a file that is open in the editor, saved or not. A binary cart is open as its text. */
  openText(path: string): string | undefined;
  openPaths(): string[];
  read(path: string): Promise<Uint8Array | undefined>;
  /** Changes whenever the stored file does. */
  stamp(path: string): Promise<string | undefined>;
  /** The names in a folder, whose path ends in `/`. */
  list(folder: string): Promise<string[]>;
  /** Every file in the project whose name ends in one of these. */
  find(extensions: readonly string[]): Promise<string[]>;
}

/** The text formats whose code is read, and so may include other files. */
export const INCLUDING_FORMATS = LUA_CONSOLES.flatMap(({ formats }) =>
  formats.filter(({ isText, language = 'Lua' }) => isText && language === 'Lua'),
);

/** Whether a file's name is that of a cart which may include others, or could be. Ordinary pictures are too many. */
export function mayInclude(path: string): boolean {
  return hasCartName(path) || INCLUDING_FORMATS.some((format) => format === kindOf(path)?.format);
}

/** Whether a file is a cart as it stands, unsaved edits included. */
export async function likelihoodIn(files: ProjectFiles, path: string): Promise<Likelihood> {
  const format = kindOf(path)?.format;
  if (!format) return 'no';
  // Only a cart can be open as text when its file is binary.
  if (!format.recognize || (!format.isText && files.openText(path) !== undefined)) return 'cart';
  return likelihoodOf(path, await currentBytes(files, path));
}

/** Reads a cart and its includes, unsaved edits first. Throws `UnreadableFile`. */
export function loadCart(files: ProjectFiles, path: string, text = files.openText(path)): Promise<OpenCart> {
  return withFiles(
    (needed) => currentBytes(files, needed),
    (read) => openEditedCart(path, text, read),
  );
}

/** A file as it stands, unsaved edits included. */
export async function currentBytes(files: ProjectFiles, path: string): Promise<Uint8Array | undefined> {
  const text = kindOf(path)?.format.isText === false ? undefined : files.openText(path);
  return text === undefined ? files.read(path) : new TextEncoder().encode(text);
}
