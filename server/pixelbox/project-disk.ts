import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import { UnreadableFile } from '../../core/cart/problem';
import type { Disk } from '../../core/pixelbox/disk';

/** A project's files. What is read gets served and exported, so a link that leads out of the project is refused. */
export function projectDisk(root: string): Disk {
  async function within<T>(path: string, job: (real: string) => Promise<T>): Promise<T | undefined> {
    try {
      const real = await realpath(path);
      const inner = relative(await realpath(root), real);
      if (inner.split(sep)[0] === '..' || isAbsolute(inner))
        throw new Error('it is a link that leads out of the project');
      return await job(real);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new UnreadableFile(path, code ? `it cannot be read (${code})` : message);
    }
  }

  const isFolder = (path: string): Promise<boolean> =>
    stat(path).then(
      (stats) => stats.isDirectory(),
      () => false,
    );

  return {
    read: (path) =>
      within(path, async (real) => ((await stat(real)).isFile() ? new Uint8Array(await readFile(real)) : undefined)),
    async list(folder) {
      const names = (await within(folder, (real) => readdir(real))) ?? [];
      return Promise.all(names.map(async (name) => ({ name, isFolder: await isFolder(folder + name) })));
    },
  };
}
