// Stands in for the extension that gives vscode.dev its repositories: a virtual workspace, on the test's folder.
import {
  Disposable,
  EventEmitter,
  type ExtensionContext,
  FileChangeType,
  FileSystemError,
  FileType,
  Uri,
  workspace,
} from 'vscode';

export function activate({ extensionUri }: ExtensionContext) {
  const changes = new EventEmitter();
  const ask = async (verb: string, uri: Uri, body?: BodyInit) => {
    const url = `http://${extensionUri.authority}/files/${verb}?${new URLSearchParams({ path: uri.path })}`;
    const response = await fetch(url, { method: 'POST', body });
    if (!response.ok) throw FileSystemError.FileNotFound(uri);
    return response;
  };
  const change = async (verb: string, uri: Uri, type: FileChangeType, body?: BodyInit) => {
    await ask(verb, uri, body);
    changes.fire([{ type, uri }]);
  };
  const typeOf = (isFolder: boolean) => (isFolder ? FileType.Directory : FileType.File);

  workspace.registerFileSystemProvider(
    'vscode-vfs',
    {
      onDidChangeFile: changes.event,
      watch: () => new Disposable(() => {}),
      async stat(uri) {
        const { isFolder, mtime, size } = await (await ask('stat', uri)).json();
        return { type: typeOf(isFolder), ctime: 0, mtime, size };
      },
      readDirectory: async (uri) =>
        (await (await ask('list', uri)).json()).map(([name, isFolder]) => [name, typeOf(isFolder)]),
      readFile: async (uri) => new Uint8Array(await (await ask('read', uri)).arrayBuffer()),
      writeFile: (uri, bytes) => change('write', uri, FileChangeType.Changed, bytes),
      createDirectory: (uri) => change('mkdir', uri, FileChangeType.Created),
      delete: (uri) => change('delete', uri, FileChangeType.Deleted),
      rename: (from, to) => change('rename', from, FileChangeType.Deleted, to.path),
    },
    { isCaseSensitive: true },
  );

  workspace.registerFileSearchProvider('vscode-vfs', {
    async provideFileSearchResults(_, { folder }) {
      // VS Code applies the search's patterns itself.
      return (await (await ask('all', folder)).json()).map((path) => Uri.joinPath(folder, path));
    },
  });
}
