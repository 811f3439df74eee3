import { UnreadableFile } from '../../cart/problem';
import { decodeText } from '../../cart/text';
import type { Failure } from '../../machine/session/protocol';
import { ASSETS_FOLDER, ATLAS_FOLDER, listAssets, type Asset } from '../assets';
import type { Disk } from '../disk';
import { isObject, readJsonFile, type JsonObject } from '../json-file';
import type { Project } from '../project';
import { failureAt } from './outcome';

/** What Pixelbox starts from, by its own names. */
export interface GameData {
  /** The tree of `assets`: the contents of data files, and null where a picture will go. */
  readonly dat: JsonObject;
  readonly root: string;
  readonly img: readonly string[];
  readonly snd: readonly string[];
  readonly settings: JsonObject;
}

export interface GatheredData {
  readonly data: GameData;
  /** With the pictures that the game gets from an atlas. */
  readonly assets: readonly Asset[];
  readonly warnings: readonly Failure[];
}

type Tree = Record<string, unknown>;

/** Throws `CartError` for a broken JSON file. */
export async function gatherData({ root, settings }: Project, disk: Disk): Promise<GatheredData> {
  const folder = root + ASSETS_FOLDER;
  const { assets, warnings } = withoutClashes(await listAssets(root, disk), folder);
  const contentOf = async ({ kind, path }: Asset): Promise<unknown> => {
    if (kind === 'image') return null;
    const bytes = await disk.read(folder + path);
    if (!bytes) throw new UnreadableFile(folder + path, 'no such file');
    return kind === 'json' ? readJsonFile(folder + path, bytes).value : decodeText(bytes);
  };
  const index = settings.hasAtlas ? assets.find(({ path }) => path === `${ATLAS_FOLDER}/data.json`) : undefined;
  const atlas = index && (await contentOf(index));
  const loaded = assets.filter(({ keys, inAtlas }) =>
    keys[0] === ATLAS_FOLDER ? index : !(inAtlas && isPacked(keys, atlas)),
  );

  const dat = newTree();
  for (const asset of loaded) {
    const holder = asset.keys.slice(0, -1).reduce((tree, key) => (tree[key] ??= newTree()) as Tree, dat);
    holder[asset.keys[asset.keys.length - 1]] = await contentOf(asset);
  }
  const img = loaded.filter(({ kind }) => kind === 'image').map(({ path }) => path);
  return { data: { dat, root: ASSETS_FOLDER, img, snd: [], settings: settings.forGame }, assets, warnings };
}

/** A folder may be called `constructor`. */
function newTree(): Tree {
  return Object.create(null) as Tree;
}

/** A picture that was added since the atlas was packed is loaded by itself. */
function isPacked(keys: readonly string[], atlas: unknown): boolean {
  const sheets = isObject(atlas) && isObject(atlas.spritesheets) ? Object.entries(atlas.spritesheets) : [];
  return sheets.some(([id, sheet]) => {
    const folders = id.split('/').filter(Boolean);
    if (!isObject(sheet) || folders.some((name, at) => name !== keys[at])) return false;
    const rest = keys.slice(folders.length);
    const grid = isObject(sheet._meta) && sheet._meta.list;
    if (Array.isArray(grid)) return grid.includes(rest.join('/'));
    return isObject(rest.reduce<unknown>((node, key) => (isObject(node) ? node[key] : undefined), sheet));
  });
}

/** Assets go by their names without extension. Of two with one name, a folder or else the last file counts. */
function withoutClashes(all: readonly Asset[], folder: string): { assets: Asset[]; warnings: Failure[] } {
  const owners = new Map(all.map(({ keys, path }) => [keys.join('/'), path]));
  for (const { keys } of all) {
    for (let depth = 1; depth < keys.length; depth++) {
      const name = keys.slice(0, depth).join('/');
      owners.set(name, `${name}/`);
    }
  }
  const ownerOf = ({ keys }: Asset): string | undefined => owners.get(keys.join('/'));
  return {
    assets: all.filter((asset) => ownerOf(asset) === asset.path),
    warnings: all
      .filter((asset) => ownerOf(asset) !== asset.path)
      .map((asset) =>
        failureAt(folder + asset.path, `left out, since ${ownerOf(asset)} is also assets.${asset.keys.join('.')}`),
      ),
  };
}
