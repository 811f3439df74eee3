// Fills in `Pixelbox.Project` of declarations/pixelbox.d.ts from a project's files.
import { CartError, type Problem, UnreadableFile } from '../../cart/problem';
import { SourceFile } from '../../cart/source';
import { decodeText } from '../../cart/text';
import { type Asset, ASSETS_FOLDER, ATLAS_FOLDER, AUDIO_FOLDER, listAssets } from '../assets';
import { type Disk, filesBelow } from '../disk';
import { isObject, readJsonFile } from '../json-file';
import { MAPS_FILE, readBank } from '../maps/bank';
import { openProject } from '../project';
import { objectOf, typeOfJson, unionOf } from './type-text';

interface ProjectTypes {
  /** Of a `.d.ts` file. */
  readonly text: string;
  /** What could not be read. The rest is declared all the same. */
  readonly problems: readonly Problem[];
}

export async function projectTypes(root: string, disk: Disk): Promise<ProjectTypes> {
  const problems: Problem[] = [];
  async function attempt<T>(read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof CartError || error instanceof UnreadableFile)) throw error;
      const place = error instanceof CartError ? error.place : { file: error.file, line: 1, column: 1 };
      const end = { endLine: place.line, endColumn: place.column };
      problems.push({ ...place, ...end, severity: 'error', code: 'unreadable', message: error.reason });
      return undefined;
    }
  }

  const settings = (await attempt(() => openProject(root, disk)))?.settings;
  const assets = ((await attempt(() => listAssets(root, disk))) ?? []).filter(({ keys }) => keys[0] !== ATLAS_FOLDER);
  const contents = new Map<string, unknown>();
  const mapNames: string[] = [];
  for (const { path } of assets.filter(({ kind }) => kind === 'json')) {
    const file = root + ASSETS_FOLDER + path;
    const bytes = await disk.read(file);
    if (!bytes) continue;
    await attempt(async () => {
      contents.set(path, readJsonFile(file, bytes).value);
      if (file !== root + MAPS_FILE) return;
      for (const { name, damage } of readBank(new SourceFile(file, decodeText(bytes))).maps) {
        if (name) mapNames.push(name);
        if (damage) problems.push(damage);
      }
    });
  }

  // Bleeper puts its named sounds in the place of its file.
  const bleeps = settings?.components.bleeper === false ? undefined : namesIn(contents.get('bleeper.json'));
  const typeOf = ({ kind, path, inAtlas }: Asset): string => {
    if (kind === 'image') return inAtlas && settings?.hasAtlas ? 'AtlasPicture' : 'Picture';
    if (kind === 'text') return 'string';
    if (path === 'bleeper.json' && bleeps) return objectOf(bleeps.map((name) => [name, 'Sound']));
    return typeOfJson(contents.get(path) ?? null);
  };
  const members: [string, string][] = [
    ['assets', folderType(assets, typeOf)],
    ['maps', unionOf(mapNames)],
    ['sounds', unionOf([...(bleeps ?? []), ...((await attempt(() => soundsIn(root + AUDIO_FOLDER, disk))) ?? [])])],
    ['songs', unionOf(namesIn(contents.get('patatracker.json')))],
  ];
  if (settings) {
    const buttons = objectOf(Object.keys(settings.controls).map((name) => [name, 'boolean']));
    members.push(['buttons', buttons], ['settings', typeOfJson(settings.forGame)]);
  }
  const body = objectOf(members).replaceAll('\n', '\n  ');
  const text = `// Made from the project's files, and made again when they change.\ndeclare namespace Pixelbox {\n  interface Project ${body}\n}\n`;
  return { text, problems };
}

function folderType(assets: readonly Asset[], typeOf: (asset: Asset) => string, depth = 0): string {
  const folders = new Set(assets.filter(({ keys }) => keys.length > depth + 1).map(({ keys }) => keys[depth]));
  const inside = (name: string): Asset[] =>
    assets.filter(({ keys }) => keys.length > depth + 1 && keys[depth] === name);
  return objectOf([
    ...[...folders].map((name) => [name, folderType(inside(name), typeOf, depth + 1)] as const),
    ...assets.filter(({ keys }) => keys.length === depth + 1).map((file) => [file.keys[depth], typeOf(file)] as const),
  ]);
}

/** Both Bleeper's sounds and PataTracker's songs are a list `s` of things named `n`. */
function namesIn(file: unknown): string[] {
  const items: unknown[] = isObject(file) && Array.isArray(file.s) ? file.s : [];
  return items.flatMap((item) => (isObject(item) && typeof item.n === 'string' && item.n ? [item.n] : []));
}

/** The audio manager adds `.mp3` to a name, and tries nothing else. */
async function soundsIn(folder: string, disk: Disk): Promise<string[]> {
  return (await filesBelow(folder, disk)).flatMap((path) => /^(.*)\.mp3$/s.exec(path)?.[1] ?? []);
}
