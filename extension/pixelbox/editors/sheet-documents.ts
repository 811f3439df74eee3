import {
  type CustomDocument,
  type CustomDocumentBackup,
  type CustomDocumentBackupContext,
  type CustomDocumentEditEvent,
  type CustomDocumentOpenContext,
  type CustomEditorProvider,
  EventEmitter,
  type Uri,
  type WebviewPanel,
} from 'vscode';
import type { Extent } from '../../../core/editing/grid';
import { PictureFile, type PixelChange, readBackup, type UnsavedWork } from '../../../core/pixelbox/art/picture-file';
import { readPictureFile } from '../../../core/pixelbox/art/project-art';
import { plainErrors } from '../../carts/plain-errors';
import { saveFile } from '../../carts/save-file';
import { workspaceDisk } from '../workspace-disk';
import type { SheetBackups } from './sheet-backups';

export interface SheetDocument extends CustomDocument {
  readonly picture: PictureFile;
  /** From before the window closed. It waits for the editor, since VS Code takes no edit any sooner. */
  recovered?: UnsavedWork;
}

/** The tilesheets that are open. A PNG is no text, so undo, saving and backups are ours to provide. */
export class SheetDocuments implements CustomEditorProvider<SheetDocument> {
  private readonly all = new Map<string, SheetDocument>();
  private readonly edited = new EventEmitter<CustomDocumentEditEvent<SheetDocument>>();
  private readonly changed = new EventEmitter<void>();
  readonly onDidChangeCustomDocument = this.edited.event;
  /** The pixels of any of them have changed, or one has been closed. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly backups: SheetBackups,
    private readonly show: (document: SheetDocument, panel: WebviewPanel) => Promise<void>,
  ) {}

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
      const backup = await this.backups.load(uri, backupId);
      const recovered = backup && readBackup(backup, uri.path);
      const open = async (): Promise<PictureFile> =>
        new PictureFile(uri.path, await readPictureFile(uri.path, workspaceDisk(uri)));
      // Unsaved work comes back even if the file has gone since.
      const picture = await (recovered ? open().catch(() => new PictureFile(uri.path, recovered.base)) : open());
      const dispose = (): void => {
        this.all.delete(uri.toString());
        void this.backups.forget(uri);
        this.changed.fire();
      };
      const document = { uri, picture, recovered, dispose };
      this.all.set(uri.toString(), document);
      this.changed.fire();
      return document;
    });
  }

  resolveCustomEditor(document: SheetDocument, panel: WebviewPanel): Promise<void> {
    const { picture, recovered } = document;
    document.recovered = undefined;
    if (recovered) this.edit(document, picture.changesFor(recovered), recovered.room);
    return this.show(document, panel);
  }

  async saveCustomDocument(document: SheetDocument): Promise<void> {
    await plainErrors(() => this.followDisk(document));
    const bytes = document.picture.encode();
    await saveFile(document.uri, bytes);
    document.picture.saved(bytes);
    this.changed.fire();
    await this.backups.forget(document.uri);
  }

  async saveCustomDocumentAs({ picture }: SheetDocument, destination: Uri): Promise<void> {
    await saveFile(destination, picture.encode());
  }

  async revertCustomDocument({ uri, picture }: SheetDocument): Promise<void> {
    await plainErrors(async () => picture.revert(await readPictureFile(uri.path, workspaceDisk(uri))));
    this.changed.fire();
    await this.backups.forget(uri);
  }

  backupCustomDocument(
    { uri, picture }: SheetDocument,
    { destination }: CustomDocumentBackupContext,
  ): Promise<CustomDocumentBackup> {
    return this.backups.store(uri, destination, picture.backup());
  }
}
