import type { TextEdit } from '../../cart/edits';
import { type Problem, UnreadableFile } from '../../cart/problem';
import type { SourceFile } from '../../cart/source';
import { Block, type Extent, isEmpty } from '../../editing/grid';
import { applyPatch, type Patch } from '../../editing/patch';
import { ASSETS_FOLDER } from '../assets';
import { labelOf, type MapBank, memberOf, readBankToEdit, spanOf, type StoredMap } from '../maps/bank';
import { cellsOf, setCells } from '../maps/bank-edits';
import { dataOf, partsOf, sheetSizeOf } from './layout';
import { type ProjectArt, USUAL_SHEET } from './project-art';
import { type ArtReading, SheetView } from './sheet-view';

/** The picture of an asset. Throws `UnreadableFile`. */
type SheetSource = (asset: string) => Promise<Block>;

const textsOf = ({ file, maps }: MapBank): string[] =>
  maps.map(({ node }) => file.text.slice(node.offset, node.offset + node.length));

/** Shows one map of `maps.json` at a time, and stays with it while the list changes. */
export class MapsView {
  chosen = 0;
  /** Makes the next reading turn to the map that has changed, as after an undo that would otherwise not be seen. */
  turnsToChange = false;
  /** The asset that the chosen map is drawn with. */
  sheet = USUAL_SHEET;
  private readonly sheetView = new SheetView();
  private texts: string[] | undefined;
  private shown: { readonly index: number; readonly map: StoredMap; readonly tileSize: Extent } | undefined;

  /** Throws `CartError` if the file is no list of maps. */
  async read(file: SourceFile, art: ProjectArt, source: SheetSource): Promise<ArtReading> {
    const bank = readBankToEdit(file);
    this.follow(textsOf(bank));
    const { chosen } = this;
    const map = bank.maps.at(chosen);
    const { picture, missing } = await this.loadSheet(bank, map, source);
    const { layout, data } = this.sheetView.read(art, picture, `${ASSETS_FOLDER}${this.sheet}.png`, map?.cells);
    const size = map?.cells && !isEmpty(map) ? { width: map.width, height: map.height } : undefined;
    const maps = { labels: bank.maps.map(labelOf), chosen, size, sheet: `${this.sheet}.png` };
    const others = bank.maps.filter((other) => other !== map).map(({ damage }) => damage);
    this.shown = map && { index: chosen, map, tileSize: art.tileSize };
    return { layout: { ...layout, maps }, data, damage: [map?.damage, missing, ...others].filter((one) => !!one) };
  }

  /** For a patch to the last reading. Throws rather than write to a map that is damaged, or is no longer that one. */
  editsFor(file: SourceFile, patch: Patch): TextEdit[] {
    const [bank, { shown }] = [readBankToEdit(file), this];
    const map = shown && bank.maps.at(shown.index);
    if (!shown || !map || (['name', 'width', 'height'] as const).some((key) => map[key] !== shown.map[key])) {
      throw new Error('The map changed while you drew, so the last stroke was left out.');
    }
    const { width, height } = sheetSizeOf(shown.tileSize);
    const data = applyPatch(dataOf(new Uint16Array(width * height), cellsOf(map, bank)), patch);
    return setCells(bank, shown.index, partsOf(data, shown.tileSize).cells);
  }

  /** As in the game, a map whose own tilesheet is missing is drawn with the usual one. */
  private async loadSheet(
    { file, list }: MapBank,
    map: StoredMap | undefined,
    source: SheetSource,
  ): Promise<{ picture: Block; missing?: Problem }> {
    let missing: Problem | undefined;
    for (const sheet of new Set([map?.sheet || USUAL_SHEET, USUAL_SHEET])) {
      this.sheet = sheet;
      try {
        return { picture: await source(sheet), missing };
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
        const node = map ? (memberOf(map.node, 'sheet') ?? map.node) : list;
        const message = `The tilesheet ${ASSETS_FOLDER}${sheet}.png cannot be shown: ${error.reason}`;
        missing ??= file.problem(spanOf(node), 'warning', 'missing-tilesheet', message);
      }
    }
    return { picture: new Block(0, 0), missing };
  }

  private follow(now: string[]): void {
    const [old, turns] = [this.texts ?? now, this.turnsToChange];
    [this.texts, this.turnsToChange] = [now, false];
    const first = now.findIndex((text, index) => text !== old[index]);
    if (turns && first >= 0 && now.length >= old.length) this.chosen = first;
    else if (now.length !== old.length && now.includes(old[this.chosen])) this.chosen = now.indexOf(old[this.chosen]);
    this.chosen = Math.max(0, Math.min(this.chosen, now.length - 1));
  }
}
