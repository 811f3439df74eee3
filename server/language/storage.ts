import type { Connection } from 'vscode-languageserver';
import { stringToBytes } from '../../core/cart/text';
import type { ProjectFiles } from '../../core/workspace/project-files';
import { fileUriOf, isStored, isVirtual, pathOf } from './paths';
import type { FileRequests } from './protocol';

/** The part of `ProjectFiles` that does not come from open documents. */
export type Storage = Omit<ProjectFiles, 'openText' | 'openPaths'>;

/** Files by way of the editor. One that does not serve them has none. */
export function editorStorage(connection: Connection, servesFiles: () => boolean): Storage {
  type Answer<Method extends keyof FileRequests> = ReturnType<FileRequests[Method]> | undefined;
  const ask = async <Method extends keyof FileRequests>(
    method: Method,
    params: Parameters<FileRequests[Method]>[0],
  ): Promise<Answer<Method>> =>
    servesFiles() ? connection.sendRequest<Answer<Method>>(method, params).catch(() => undefined) : undefined;
  const about = async <Method extends Exclude<keyof FileRequests, 'cartwright/findFiles'>>(
    method: Method,
    path: string,
  ): Promise<Answer<Method>> => (isStored(path) ? ask(method, { uri: fileUriOf(path).toString() }) : undefined);
  return {
    async read(path) {
      const base64 = await about('cartwright/readFile', path);
      return typeof base64 === 'string' ? stringToBytes(atob(base64)) : undefined;
    },
    stamp: async (path) => (await about('cartwright/stampFile', path)) ?? undefined,
    list: async (folder) => (await about('cartwright/listFolder', folder)) ?? [],
    find: async (extensions) => ((await ask('cartwright/findFiles', { extensions })) ?? []).map(pathOf),
  };
}

/** The disk for what is on it, and the editor for the folders of a virtual workspace. */
export function mixedStorage(disk: Storage, editor: Storage, roots: () => readonly string[]): Storage {
  const holder = (path: string): Storage => (isVirtual(path) ? editor : disk);
  return {
    read: (path) => holder(path).read(path),
    stamp: (path) => holder(path).stamp(path),
    list: (folder) => holder(folder).list(folder),
    async find(extensions) {
      const virtual = roots().some(isVirtual) ? await editor.find(extensions) : [];
      return [...(await disk.find(extensions)), ...virtual.filter(isVirtual)];
    },
  };
}
