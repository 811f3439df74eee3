import * as fs from 'node:fs';
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { dirname, normalize, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ClientPaths, Environment, Workspace } from '../../core/debug/environment';
import { clockOf } from '../../core/machine/session/clock';
import { linkLocally } from '../../core/machine/session/link';
import { replaceOnDisk } from '../../core/workspace/replace-on-disk';
import { listFolder } from '../list-folder';

const paths: ClientPaths = {
  opensBinaryCarts: false,
  fromClient(pathOrUri) {
    const isUri = /^[a-z][a-z0-9+.-]+:\//i.test(pathOrUri);
    if (isUri && !/^file:/i.test(pathOrUri)) return undefined;
    const native = resolve(isUri ? fileURLToPath(pathOrUri) : pathOrUri);
    // Clients spell a drive letter either way.
    return native.replaceAll(sep, '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  },
  toClient: (path, format) => (format === 'uri' ? pathToFileURL(path).href : normalize(path)),
};

/** Files on disk. Nobody plays a headless cart, so its saved data lasts only as long as the process. */
function diskWorkspace(): Workspace {
  const saves = new Map<string, Uint8Array>();
  return {
    read: (path) =>
      readFile(path).catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
        throw error;
      }),
    list: async (folder) => listFolder(folder),
    async write(path, bytes, mode) {
      await mkdir(dirname(path), { recursive: true });
      if (mode === 'append') await appendFile(path, bytes);
      else replaceOnDisk(fs, path, bytes);
    },
    unsaved: () => undefined,
    readSave: async ({ consoleId, slot }) => saves.get(`${consoleId}/${slot}`),
    writeSave: async ({ consoleId, slot }, bytes) => void saves.set(`${consoleId}/${slot}`, bytes),
  };
}

export function nodeEnvironment(): Environment {
  const clock = clockOf(globalThis);
  return {
    clock,
    paths,
    workspace: diskWorkspace(),
    hasPlayer: false,
    openMachine: (_path, listener) => linkLocally((message) => listener.receive(message), clock),
  };
}
