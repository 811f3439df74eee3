import { statSync } from 'node:fs';
import { normalize } from 'node:path';
import { UnreadableFile } from '../../../core/cart/problem';
import { cartOfTestFile, cartsAmong } from '../../../core/testing/discovery';
import { isTestFile } from '../../../core/testing/names';
import { IncludeIndex } from '../../../core/workspace/include-index';
import type { ProjectFiles } from '../../../core/workspace/project-files';
import { listFolder } from '../../list-folder';
import { corePath, readFromDisk, requireFile } from '../disk';

const NEVER_SEARCHED = /^\.|^node_modules\/$/;

export const DISK_FILES: ProjectFiles = {
  openText: () => undefined,
  openPaths: () => [],
  read: async (path) => readFromDisk(path),
  // Nothing changes during one command.
  stamp: async () => '',
  list: async (folder) => listFolder(folder).filter((name) => !name.endsWith('/')),
  // The search through the folders above a relative path stops short of this one.
  find: async (extensions) =>
    (await DISK_FILES.list('')).filter((name) => extensions.some((end) => name.endsWith(end))),
};

/** A search passes over a file that cannot be read. */
const SEARCHED: ProjectFiles = { ...DISK_FILES, read: (path) => DISK_FILES.read(path).catch(() => undefined) };

/** A cart whose tests are wanted: all of them, or those in one file. */
export interface Selected {
  readonly cart: string;
  readonly only?: string;
}

/** What a path on the command line stands for. Throws `UnreadableFile`. */
export async function select(given: string): Promise<Selected[]> {
  const path = corePath(normalize(given));
  const index = new IncludeIndex(SEARCHED);
  const includersOf = (file: string): Promise<string[]> => index.includersOf(file);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    const paths = filesUnder(/^\.\/?$/.test(path) ? '' : path.replace(/\/?$/, '/'));
    return (await cartsAmong(SEARCHED, paths, includersOf)).map((cart) => ({ cart }));
  }
  if (!isTestFile(path)) return [{ cart: path }];
  requireFile(path);
  const cart = await cartOfTestFile(SEARCHED, path, includersOf);
  if (cart) return [{ cart, only: path }];
  throw new UnreadableFile(path, 'it is named after no cart beside it, nor after a file that a cart includes');
}

function filesUnder(folder: string): string[] {
  return listFolder(folder)
    .filter((name) => !NEVER_SEARCHED.test(name))
    .flatMap((name) => (name.endsWith('/') ? filesUnder(folder + name) : folder + name));
}
