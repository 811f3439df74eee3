import * as fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { FileReader } from '../../core/cart/files';
import { UnreadableFile } from '../../core/cart/problem';
import { replaceOnDisk } from '../../core/workspace/replace-on-disk';
import { Refusal } from './status';

/** Far beyond any cart, and small enough to read without a wait. */
const MAX_MEGABYTES = 64;

/** A path from the command line, as core spells paths. */
export function corePath(given: string): string {
  return given.replaceAll(sep, '/');
}

/** Throws `UnreadableFile` for a file that is there but cannot be had. */
export const readFromDisk: FileReader = (path) => {
  try {
    const stats = fs.statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
    if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
    // A plain array, since a Buffer's `slice` does not copy.
    return new Uint8Array(fs.readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw new UnreadableFile(path, causeOf(error));
  }
};

export function requireFile(path: string): Uint8Array {
  const bytes = readFromDisk(path);
  if (!bytes) throw new UnreadableFile(path, 'no such file');
  return bytes;
}

/** Where a path leads through any links, whether or not the file is there yet. */
export function realPath(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const full = resolve(path);
  const folder = dirname(full);
  return folder === full ? full : join(realPath(folder), full.slice(folder.length));
}

/** Throws `Refusal` now, rather than after a long run, if `replaceFile` is bound to fail. */
export function requireWritable(path: string): void {
  writing(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    if (!fs.existsSync(dirname(path))) throw new Error('its folder does not exist');
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  });
}

/** As `replaceOnDisk`. Throws `Refusal`. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  requireWritable(path);
  writing(path, () => replaceOnDisk(fs, path, bytes));
}

function writing(path: string, job: () => void): void {
  try {
    job();
  } catch (error) {
    throw new Refusal(path, `cannot be written: ${causeOf(error)}`);
  }
}

/** The system's own words, without Node's code and call name. */
function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
