import { Disposable, type TextDocument, type Uri, type WebviewPanel, window, workspace } from 'vscode';
import type { EditorKind, Subject, View } from '../../../core/editing/editing';
import { pictureFileOf, USUAL_SHEET } from '../../../core/pixelbox/art/project-art';
import { ASSETS_FOLDER } from '../../../core/pixelbox/assets';
import { MAPS_FILE } from '../../../core/pixelbox/maps/bank';
import { plainErrors } from '../../carts/plain-errors';
import { type Editors, RETAINED } from '../../editors/editors';
import { showError, showInformation } from '../../notices';
import { ArtFiles } from './art-files';
import { EditedMaps } from './edited-maps';
import { EditedSheet } from './edited-sheet';
import { SheetBackups } from './sheet-backups';
import { type SheetDocument, SheetDocuments } from './sheet-documents';

const VIEW_TYPES = { sprite: 'cartwright.tilesheetEditor', map: 'cartwright.mapsEditor' };

/** The sprite and map editors on the files of Pixelbox projects. */
export class PixelboxEditors {
  private readonly sheets: SheetDocuments;

  constructor(
    private readonly editors: Editors,
    storage: Uri,
  ) {
    this.sheets = new SheetDocuments(new SheetBackups(storage), (document, panel) => this.showSheet(document, panel));
  }

  register(): Disposable {
    const maps = {
      resolveCustomTextEditor: (document: TextDocument, panel: WebviewPanel) => this.showMaps(document, panel),
    };
    return Disposable.from(
      window.registerCustomEditorProvider(VIEW_TYPES.sprite, this.sheets, RETAINED),
      window.registerCustomEditorProvider(VIEW_TYPES.map, maps, RETAINED),
    );
  }

  /** The sprite editor opens on `wanted` if that is a PNG among the assets, and else on the usual tilesheet. */
  async open(root: Uri, kind: EditorKind, subject?: Subject, wanted?: Uri): Promise<void> {
    if (kind !== 'sprite' && kind !== 'map') {
      return void showInformation("Bleeper's sounds and PataTracker's songs need Pixelbox's own editor.");
    }
    const isSheet = wanted?.path.startsWith(root.path + ASSETS_FOLDER) && /\.png$/i.test(wanted.path);
    const sheet = wanted && isSheet ? wanted.path : pictureFileOf(root.path, USUAL_SHEET);
    const path = kind === 'map' ? root.path + MAPS_FILE : sheet;
    const uri = root.with({ path });
    if (!(await workspace.fs.stat(uri).then(undefined, () => undefined))) {
      return void showError(`The project has no ${path.slice(root.path.length)}.`);
    }
    await this.editors.show({ uri, kind, owner: root }, VIEW_TYPES[kind], subject);
  }

  private async showSheet(document: SheetDocument, panel: WebviewPanel): Promise<void> {
    const files = await plainErrors(() => ArtFiles.of(document.uri));
    const openOther = ({ kind, subject }: View): Promise<void> => this.open(files.root, kind, subject);
    const edited = new EditedSheet(document, this.sheets, files);
    this.editors.attach({ uri: document.uri, kind: 'sprite', owner: files.root }, panel, edited, openOther);
  }

  private async showMaps(document: TextDocument, panel: WebviewPanel): Promise<void> {
    const files = await plainErrors(() => ArtFiles.of(document.uri));
    const edited = new EditedMaps(document, this.sheets, files);
    const openOther = ({ kind, subject }: View): Promise<void> => this.open(files.root, kind, subject, edited.sheet);
    this.editors.attach({ uri: document.uri, kind: 'map', owner: files.root }, panel, edited, openOther);
  }
}
