import { workspace, type TextDocument, type Uri } from 'vscode';
import type { ProjectFiles } from '../../core/workspace/project-files';
import { documentUri, storageUri } from './uris';

/** VS Code's files and open documents, on the file system that holds `anchor`. */
export class EditorFiles implements ProjectFiles {
  constructor(private readonly anchor: Uri) {}

  uriOf(path: string): Uri {
    return this.anchor.with({ path });
  }

  openText(path: string): string | undefined {
    return this.documents()
      .find(({ uri }) => pathOf(uri) === path)
      ?.getText();
  }

  openPaths(): string[] {
    return this.documents().map(({ uri }) => pathOf(uri));
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    return workspace.fs.readFile(this.uriOf(path)).then(undefined, () => undefined);
  }

  async stamp(path: string): Promise<string | undefined> {
    return workspace.fs.stat(this.uriOf(path)).then(
      ({ mtime, size }) => `${mtime}/${size}`,
      () => undefined,
    );
  }

  async list(folder: string): Promise<string[]> {
    return workspace.fs.readDirectory(this.uriOf(folder)).then(
      (entries) => entries.map(([name]) => name),
      () => [],
    );
  }

  async find(extensions: readonly string[]): Promise<string[]> {
    const found = await workspace.findFiles(`**/*{${extensions.join(',')}}`);
    return found.filter((uri) => this.holds(uri)).map(pathOf);
  }

  /** A bin that is open as its JSON is not the cart's text. */
  private documents(): TextDocument[] {
    return workspace.textDocuments.filter(({ uri }) => documentUri(uri) === uri && this.holds(storageUri(uri)));
  }

  private holds({ scheme, authority }: Uri): boolean {
    return scheme === this.anchor.scheme && authority === this.anchor.authority;
  }
}

/** VS Code spells a drive letter in either case, depending on where the URI came from. */
export function pathOf(uri: Uri): string {
  return uri.path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
}
