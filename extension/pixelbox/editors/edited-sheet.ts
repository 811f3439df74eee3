import { Disposable, type Uri } from 'vscode';
import { nameOf } from '../../../core/cart/paths';
import type { Patch } from '../../../core/editing/patch';
import { sheetSizeOf } from '../../../core/pixelbox/art/layout';
import { remarkOnSize } from '../../../core/pixelbox/art/project-art';
import { type ArtReading, SheetView } from '../../../core/pixelbox/art/sheet-view';
import type { Edited } from '../../editors/edited';
import type { ArtFiles } from './art-files';
import type { SheetDocument, SheetDocuments } from './sheet-documents';

/** A tilesheet, for the sprite editor. */
export class EditedSheet implements Edited {
  readonly stored: Uri;
  readonly stem: string;
  private readonly view = new SheetView();
  private mayBeStale = true;

  constructor(
    private readonly document: SheetDocument,
    private readonly documents: SheetDocuments,
    private readonly files: ArtFiles,
  ) {
    this.stored = document.uri;
    this.stem = nameOf(document.uri.path).replace(/\.png$/i, '');
  }

  async read(): Promise<ArtReading> {
    const art = await this.files.readArt();
    if (this.mayBeStale) await this.documents.followDisk(this.document);
    this.mayBeStale = false;
    const { pixels, path, size, objection } = this.document.picture;
    return { ...this.view.read(art, pixels, path), remark: objection ?? remarkOnSize(size, art.tileSize) };
  }

  async apply(patch: Patch): Promise<void> {
    const [{ pixels, path, objection }, { table }] = [this.document.picture, this.view];
    if (objection) throw new Error(objection);
    this.documents.edit(this.document, table.changesFor(pixels, path, patch), sheetSizeOf(table.tileSize));
  }

  watch(onChange: () => void): Disposable {
    const diskChanged = (): void => {
      this.mayBeStale = true;
      onChange();
    };
    return Disposable.from(this.files.watch(diskChanged), this.documents.onDidChange(onChange));
  }
}
