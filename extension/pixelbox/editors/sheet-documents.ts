import {
  type CustomDocument,
  type CustomDocumentBackup,
  type CustomDocumentBackupContext,
  type CustomDocumentEditEvent,
  type CustomDocumentOpenContext,
  type CustomEditorProvider,
  EventEmitter,
  Uri,
  type WebviewPanel,
  workspace,
} from 'vscode';
import type { Extent } from '../../../core/editing/grid';
import { PictureFile, type PixelChange } from '../../../core/pixelbox/art/picture-file';
import { readPictureFile } from '../../../core/pixelbox/art/project-art';
import { plainErrors } from '../../carts/plain-errors';
import { saveFile } from '../../carts/save-file';
import { workspaceDisk } from '../workspace-disk';

export interface SheetDocument extends CustomDocument {
  readonly picture: PictureFile;
}

/** The tilesheets that are open. A PNG is no text, so undo, saving and backups are ours to provide. */
export class SheetDocuments implements CustomEditorProvider<SheetDocument> {
  private readonly all = new Map<string, SheetDocument>();
  private readonly edited = new EventEmitter<CustomDocumentEditEvent<SheetDocument>>();
  private readonly changed = new EventEmitter<void>();
  readonly onDidChangeCustomDocument = this.edited.event;
  /** The pixels of any of them have changed, or one has been closed. */
  readonly onDidChange = this.changed.event;

  constructor(readonly resolveCustomEditor: (document: SheetDocument, panel: WebviewPanel) => Promise<void>) {}

  find(uri: Uri): SheetDocument | undefined {
    return this.all.get(uri.toString());
  }

  /** As one step of undo. */
  edit(document: SheetDocument, changes: readonly PixelChange[], room: Extent): void {
    if (changes.length === 0) return;
    const paint = (side: 'before' | 'after') => (): void => {
      document.picture.paint(changes, side, room);
      this.changed.fire();
    };
    paint('after')();
    this.edited.fire({ document, label: 'Paint', undo: paint('before'), redo: paint('after') });
  }

  /** Takes in what another program has written. Throws `UnreadableFile` if that is no picture. */
  async followDisk({ uri, picture }: SheetDocument): Promise<void> {
    const bytes = await workspaceDisk(uri).read(uri.path);
    if (bytes && picture.follow(bytes)) this.changed.fire();
  }

  openCustomDocument(uri: Uri, { backupId }: CustomDocumentOpenContext): Promise<SheetDocument> {
    return plainErrors(async () => {
      const backup = backupId === undefined ? undefined : await workspace.fs.readFile(Uri.parse(backupId));
      const open = async (): Promise<PictureFile> =>
        new PictureFile(uri.path, await readPictureFile(uri.path, workspaceDisk(uri)));
      // Unsaved work comes back even if the file has gone since.
      const picture = await (backup ? open().catch(() => new PictureFile(uri.path, backup)) : open());
      if (backup) picture.restore(backup);
      const dispose = (): void => {
        this.all.delete(uri.toString());
        this.changed.fire();
      };
      const document = { uri, picture, dispose };
      this.all.set(uri.toString(), document);
      this.changed.fire();
      return document;
    });
  }

  async saveCustomDocument(document: SheetDocument): Promise<void> {
    await plainErrors(() => this.followDisk(document));
    const bytes = document.picture.encode();
    await saveFile(document.uri, bytes);
    document.picture.saved(bytes);
    this.changed.fire();
  }

  async saveCustomDocumentAs({ picture }: SheetDocument, destination: Uri): Promise<void> {
    await saveFile(destination, picture.encode());
  }

  async revertCustomDocument({ uri, picture }: SheetDocument): Promise<void> {
    await plainErrors(async () => picture.revert(await readPictureFile(uri.path, workspaceDisk(uri))));
    this.changed.fire();
  }

  async backupCustomDocument(
    document: SheetDocument,
    { destination }: CustomDocumentBackupContext,
  ): Promise<CustomDocumentBackup> {
    await this.saveCustomDocumentAs(document, destination);
    return {
      id: destination.toString(),
      delete: () => void workspace.fs.delete(destination).then(undefined, () => {}),
    };
  }
}
