import { type Disposable, Uri, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { bytesToString } from '../../core/cart/text';
import type { FileParams, FileRequests } from '../../server/language/protocol';
import { EditorFiles } from '../carts/editor-files';

type Handlers = {
  [Method in keyof FileRequests]: (
    ...params: Parameters<FileRequests[Method]>
  ) => Promise<ReturnType<FileRequests[Method]>>;
};

const HANDLERS: Handlers = {
  async 'cartwright/readFile'(params) {
    const bytes = await at(params, (files, path) => files.read(path));
    return bytes ? btoa(bytesToString(bytes)) : null;
  },
  'cartwright/stampFile': async (params) => (await at(params, (files, path) => files.stamp(path))) ?? null,
  'cartwright/listFolder': (params) => at(params, (files, path) => files.list(path)),
  'cartwright/findFiles': async ({ extensions }) =>
    (await workspace.findFiles(`**/*{${extensions.join(',')}}`)).map(String),
};

/** Lets the server read what is on no disk of its own. */
export function serveFiles(client: BaseLanguageClient): Disposable[] {
  return Object.entries(HANDLERS).map(([method, handler]) =>
    client.onRequest(method, (params: unknown): Promise<unknown> => handler(params as never)),
  );
}

function at<T>({ uri }: FileParams, use: (files: EditorFiles, path: string) => T): T {
  const file = Uri.parse(uri);
  return use(new EditorFiles(file), file.path);
}
