import { window } from 'vscode';
import type { TextEdit } from '../../../core/cart/edits';
import type { Extent } from '../../../core/editing/grid';
import { USUAL_SHEET } from '../../../core/pixelbox/art/project-art';
import { ATLAS_FOLDER, listAssets } from '../../../core/pixelbox/assets';
import { labelOf, type MapBank } from '../../../core/pixelbox/maps/bank';
import * as edits from '../../../core/pixelbox/maps/bank-edits';
import type { MapRequest } from '../../../webviews/ui/editor/protocol';
import { workspaceDisk } from '../workspace-disk';
import { confirm } from '../../notices';
import type { ArtFiles } from './art-files';

interface Asking {
  readonly bank: MapBank;
  /** Of the chosen map. */
  readonly index: number;
  readonly files: ArtFiles;
}

/** To be worked out on the text as it is by then. */
type Change = (bank: MapBank) => TextEdit[];
type Action = Exclude<MapRequest['action'], 'choose'>;

const DIALOGS: Record<Action, (asking: Asking) => Promise<Change | undefined>> = {
  async add({ bank, index, files }) {
    const { screen, tileSize } = await files.readArt();
    const [width, height] = (['width', 'height'] as const).map((side) => Math.ceil(screen[side] / tileSize[side]));
    const name = await askForName('Add a Map', bank);
    const size = name === undefined ? undefined : await askForSize('Add a Map', { width, height });
    if (name === undefined || !size) return undefined;
    return (now) => edits.addMap(now, name, size, now.maps.at(index)?.sheet);
  },

  async rename({ bank, index }) {
    const name = await askForName('Rename the Map', bank, index);
    return name === undefined ? undefined : (now) => edits.renameMap(now, index, name);
  },

  async resize({ bank, index }) {
    const map = bank.maps[index];
    const cells = edits.cellsOf(map, bank);
    const size = await askForSize('Resize the Map', map);
    if (!size) return undefined;
    const isLost = (cell: number, at: number): boolean =>
      cell !== 0 && (at % map.width >= size.width || at >= size.height * map.width);
    const lost = cells.filter(isLost).length;
    const question = `This cuts off ${lost.toLocaleString('en')} ${lost === 1 ? 'tile' : 'tiles'}.`;
    if (lost > 0 && !(await confirm(question, 'Resize'))) return undefined;
    return (now) => edits.resizeMap(now, index, size);
  },

  async sheet({ bank, index, files: { root } }) {
    const pictures = (await listAssets(root.path, workspaceDisk(root))).filter(
      ({ path, keys }) => path.endsWith('.png') && keys[0] !== ATLAS_FOLDER,
    );
    const present = bank.maps[index].sheet;
    const items = [
      { label: 'The default', sheet: '', detail: `${USUAL_SHEET}.png, or whatever the game gives to tilesheet()` },
      // A label would show `$(name)` as an icon.
      ...pictures.map(({ path, keys }) => ({ label: path.replaceAll('$(', '\\$('), sheet: keys.join('/') })),
    ].map((item) => ({ ...item, description: item.sheet === present ? 'in use' : undefined }));
    const picked = await window.showQuickPick(items, { title: "Choose the Map's Tilesheet" });
    return picked && ((now) => edits.setSheet(now, index, picked.sheet));
  },

  async delete({ bank, index }) {
    const question = `Delete the map ${labelOf(bank.maps[index], index)}?`;
    const detail =
      index < bank.maps.length - 1 ? 'For getMap with a number, the later maps move up by one.' : undefined;
    if (!(await confirm(question, 'Delete', detail))) return undefined;
    return (now) => edits.deleteMap(now, index);
  },
};

/** Nothing, if the user thinks better of it. */
export function askForChange(action: Action, asking: Asking): Promise<Change | undefined> {
  return DIALOGS[action](asking);
}

async function askForName(title: string, bank: MapBank, own?: number): Promise<string | undefined> {
  const answer = await window.showInputBox({
    title,
    prompt: 'The name that getMap finds it by',
    value: own === undefined ? '' : bank.maps[own].name,
    validateInput: (typed) => edits.objectionToName(bank, typed.trim(), own),
  });
  return answer?.trim();
}

async function askForSize(title: string, { width, height }: Extent): Promise<Extent | undefined> {
  const answer = await window.showInputBox({
    title,
    prompt: 'Width and height, in cells',
    value: `${width}x${height}`,
    validateInput(typed) {
      const size = edits.parseSize(typed);
      return typeof size === 'string' ? size : undefined;
    },
  });
  const size = answer === undefined ? undefined : edits.parseSize(answer);
  return typeof size === 'object' ? size : undefined;
}
