import { readdir, readFile, stat } from 'node:fs/promises';
import { fileUriOf, isStored, isVirtual } from './paths';
import type { Storage } from './storage';

const NEVER_SEARCHED = /^\.|^node_modules$/;

/** The local disk; `roots` gives the paths of the folders that make up the project. */
export function diskStorage(roots: () => readonly string[]): Storage {
  return {
    read: (path) => attempt(path, async (file) => ((await stat(file)).isFile() ? readFile(file) : undefined)),
    stamp: (path) => attempt(path, (file) => stat(file).then(({ mtimeMs, size }) => `${mtimeMs}/${size}`)),
    list: async (folder) => (await attempt(folder, (file) => readdir(file))) ?? [],
    async find(extensions) {
      const paths = (await Promise.all(roots().map(filesUnder))).flat();
      return paths.filter((path) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));
    },
  };
}

async function filesUnder(root: string): Promise<string[]> {
  const entries = (await attempt(root, (folder) => readdir(folder, { withFileTypes: true }))) ?? [];
  const found = entries
    .filter(({ name }) => !NEVER_SEARCHED.test(name))
    .map(async (entry) => {
      const path = `${root.replace(/\/$/, '')}/${entry.name}`;
      return entry.isDirectory() ? filesUnder(path) : [path];
    });
  return (await Promise.all(found)).flat();
}

async function attempt<T>(path: string, use: (file: string) => Promise<T>): Promise<T | undefined> {
  return isStored(path) && !isVirtual(path) ? use(fileUriOf(path).fsPath).catch(() => undefined) : undefined;
}
