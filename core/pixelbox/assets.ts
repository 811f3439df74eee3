import { UnreadableFile } from '../cart/problem';
import { type Disk, MAX_DEPTH } from './disk';
import { isObject, readJsonFile } from './json-file';

export const ASSETS_FOLDER = 'assets/';
export const AUDIO_FOLDER = 'audio/';
/** Where Pixelbox's editor packs the pictures of the folders that are marked as atlases. */
export const ATLAS_FOLDER = '.atlas';

type AssetKind = 'image' | 'json' | 'text';

export interface Asset {
  readonly kind: AssetKind;
  /** Below `assets/`: `sprites/hero.png`. */
  readonly path: string;
  /** Where the game finds it in `assets`: `['sprites', 'hero']`. */
  readonly keys: readonly string[];
  /** It is in a folder that is marked as an atlas, so the game gets it from the packed sheet. */
  readonly inAtlas: boolean;
}

const KINDS: ReadonlyMap<string, AssetKind> = new Map([
  ['png', 'image'],
  ['jpg', 'image'],
  ['jpeg', 'image'],
  ['json', 'json'],
  ['txt', 'text'],
  ['css', 'text'],
  ['vert', 'text'],
  ['frag', 'text'],
]);

/**
 * The files that the game gets in `assets`: those of a folder by name, then its folders.
 * Throws `CartError` for a broken `.meta` file, and `UnreadableFile`.
 */
export function listAssets(root: string, disk: Disk): Promise<Asset[]> {
  async function walk(folders: readonly string[], withinAtlas: boolean): Promise<Asset[]> {
    const prefix = folders.map((name) => `${name}/`).join('');
    const folder = root + ASSETS_FOLDER + prefix;
    if (folders.length > MAX_DEPTH) throw new UnreadableFile(folder, 'the folders are nested too deeply');
    const entries = (await disk.list(folder)).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const isMarked = entries.some(({ name }) => name === '.meta') && (await marksAtlas(`${folder}.meta`, disk));
    const inAtlas = (withinAtlas || isMarked) && folders[0] !== ATLAS_FOLDER;
    const shown = entries.filter(({ name }) => !name.startsWith('.') || prefix + name === ATLAS_FOLDER);

    const assets = shown.flatMap(({ name, isFolder }): Asset[] => {
      const dot = name.lastIndexOf('.');
      const kind = isFolder || dot < 0 ? undefined : KINDS.get(name.slice(dot + 1).toLowerCase());
      if (!kind) return [];
      const keys = [...folders, name.slice(0, dot)];
      return [{ kind, path: prefix + name, keys, inAtlas: inAtlas && kind === 'image' }];
    });
    for (const { name, isFolder } of shown) if (isFolder) assets.push(...(await walk([...folders, name], inAtlas)));
    return assets;
  }
  return walk([], false);
}

async function marksAtlas(file: string, disk: Disk): Promise<boolean> {
  const bytes = await disk.read(file);
  const meta = bytes && readJsonFile(file, bytes).value;
  return isObject(meta) && meta.atlas === true;
}
