import { Disposable, type TextDocument, type Uri, workspace } from 'vscode';
import { SourceFile } from '../../../core/cart/source';
import type { Block } from '../../../core/editing/grid';
import type { Patch } from '../../../core/editing/patch';
import { MapsView } from '../../../core/pixelbox/art/maps-view';
import type { ArtReading } from '../../../core/pixelbox/art/sheet-view';
import { readBankToEdit } from '../../../core/pixelbox/maps/bank';
import type { MapRequest } from '../../../webviews/ui/editor/protocol';
import type { Edited } from '../../editors/edited';
import { editDocument } from '../../editors/patch-document';
import type { ArtFiles } from './art-files';
import { askForChange } from './map-dialogs';
import type { SheetDocuments } from './sheet-documents';

/** `maps.json`, for the map editor. Its text document is the only copy. */
export class EditedMaps implements Edited {
  readonly stored: Uri;
  readonly stem = 'maps';
  private readonly view = new MapsView();

  constructor(
    private readonly document: TextDocument,
    private readonly sheets: SheetDocuments,
    private readonly files: ArtFiles,
  ) {
    this.stored = document.uri;
  }

  /** The file that the chosen map is drawn with. */
  get sheet(): Uri {
    return this.files.uriOfPicture(this.view.sheet);
  }

  private get file(): SourceFile {
    return new SourceFile(this.document.uri.path, this.document.getText());
  }

  async read(): Promise<ArtReading> {
    const art = await this.files.readArt();
    return this.view.read(this.file, art, (asset) => this.pictureOf(asset));
  }

  apply(patch: Patch): Promise<void> {
    return editDocument(this.document, () => this.view.editsFor(this.file, patch));
  }

  watch(onChange: () => void): Disposable {
    const text = workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
      if (document !== this.document || contentChanges.length === 0) return;
      // Only undo and redo have a reason.
      if (reason !== undefined) this.view.turnsToChange = true;
      onChange();
    });
    return Disposable.from(text, this.files.watch(onChange), this.sheets.onDidChange(onChange));
  }

  async changeMaps(request: MapRequest): Promise<void> {
    if (request.action === 'choose') return void (this.view.chosen = request.index);
    const [asked, index] = [readBankToEdit(this.file), this.view.chosen];
    const change = await askForChange(request.action, { bank: asked, index, files: this.files });
    if (!change) return;
    await editDocument(this.document, () => {
      const bank = readBankToEdit(this.file);
      const isSameList =
        bank.maps.length === asked.maps.length && bank.maps.every(({ name }, at) => name === asked.maps[at].name);
      if (!isSameList) throw new Error('The maps changed meanwhile, so nothing was done.');
      return change(bank);
    });
    if (request.action === 'add') this.view.chosen = asked.maps.length;
  }

  /** With its unsaved strokes, if it is open. */
  private async pictureOf(asset: string): Promise<Block> {
    const file = this.files.uriOfPicture(asset);
    return this.sheets.find(file)?.picture.pixels ?? this.files.readPicture(file);
  }
}
