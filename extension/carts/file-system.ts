import {
  Disposable,
  EventEmitter,
  FileChangeType,
  FileSystemError,
  RelativePattern,
  Uri,
  workspace,
  type FileChangeEvent,
  type FileStat,
  type FileSystemProvider,
  type FileType,
} from 'vscode';
import type { CartFormat } from '../../core/cart/cart';
import { decodeText, encodeText } from '../../core/cart/text';
import { kindOf } from '../../core/consoles/registry';
import { storeCart } from '../../core/workspace/store-cart';
import { EditorFiles, pathOf } from './editor-files';
import { plainErrors } from './plain-errors';
import { readIfThere } from './read-file';
import { saveFile } from './save-file';
import { storageUri } from './uris';

/**
 * Mirrors the real files, but for binary carts, which read and write as text.
 * An empty file stays empty both ways, since Save As makes one before it fills it.
 */
export class CartFileSystem implements FileSystemProvider {
  private readonly changes = new EventEmitter<FileChangeEvent[]>();
  readonly onDidChangeFile = this.changes.event;

  async readFile(uri: Uri): Promise<Uint8Array> {
    const bytes = await workspace.fs.readFile(storageUri(uri));
    const format = binaryFormatOf(uri);
    if (!format || bytes.length === 0) return bytes;
    return plainErrors(() => encodeText(format.toText(bytes, uri.path)));
  }

  async writeFile(uri: Uri, content: Uint8Array, options: { create: boolean; overwrite: boolean }): Promise<void> {
    const file = storageUri(uri);
    const existing = await readIfThere(file);
    if (!existing && !options.create) throw FileSystemError.FileNotFound(uri);
    if (existing && !options.overwrite) throw FileSystemError.FileExists(uri);
    const previous = existing?.length ? existing : undefined;
    const isCart = binaryFormatOf(uri) && (previous || content.length > 0);
    const bytes = isCart
      ? await plainErrors(() => storeCart(new EditorFiles(file), pathOf(file), decodeText(content), previous))
      : content;
    await saveFile(file, bytes);
  }

  watch(uri: Uri): Disposable {
    const file = storageUri(uri);
    // The whole folder is watched, because a file's name may hold characters that mean something in a pattern.
    const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(file, '..'), '*'));
    const report = (type: FileChangeType) => (changed: Uri) => {
      if (pathOf(changed) === pathOf(file)) this.changes.fire([{ type, uri }]);
    };
    return Disposable.from(
      watcher,
      watcher.onDidCreate(report(FileChangeType.Created)),
      watcher.onDidChange(report(FileChangeType.Changed)),
      watcher.onDidDelete(report(FileChangeType.Deleted)),
    );
  }

  stat(uri: Uri): Thenable<FileStat> {
    return workspace.fs.stat(storageUri(uri));
  }

  readDirectory(uri: Uri): Thenable<[string, FileType][]> {
    return workspace.fs.readDirectory(storageUri(uri));
  }

  createDirectory(uri: Uri): Thenable<void> {
    return workspace.fs.createDirectory(storageUri(uri));
  }

  delete(uri: Uri, options: { recursive: boolean }): Thenable<void> {
    return workspace.fs.delete(storageUri(uri), options);
  }

  rename(from: Uri, to: Uri, options: { overwrite: boolean }): Thenable<void> {
    return workspace.fs.rename(storageUri(from), storageUri(to), options);
  }
}

function binaryFormatOf(uri: Uri): CartFormat | undefined {
  const format = kindOf(uri.path)?.format;
  return format?.isText ? undefined : format;
}
