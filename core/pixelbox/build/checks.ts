// What Pixelbox would pass over in silence, or trip on far from the cause.
import { tokenizer, type Token } from 'acorn';
import { SourceFile } from '../../cart/source';
import { decodeText } from '../../cart/text';
import type { Failure } from '../../machine/session/protocol';
import { failureOf } from '../../machine/session/failure';
import { ASSETS_FOLDER, type Asset } from '../assets';
import type { Disk } from '../disk';
import { readJsonFile } from '../json-file';
import { isTooLarge, MAPS_FILE, memberOf, readBank } from '../maps/bank';
import { PROJECT_FILE, type Project } from '../project';
import { failureAt } from './outcome';

const hasPicture = (assets: readonly Asset[], name: string): boolean =>
  assets.some(({ kind, keys }) => kind === 'image' && keys.join('/') === name);

export async function checkPalette(
  { root, settings }: Project,
  assets: readonly Asset[],
  disk: Disk,
): Promise<Failure[]> {
  const { file } = settings.palette;
  if (!settings.components.pixelboxCore || file === undefined || hasPicture(assets, file)) return [];
  const bytes = await disk.read(root + PROJECT_FILE);
  const reason = `the palette's picture, ${ASSETS_FOLDER}${file}.png, is missing`;
  return bytes ? [failureOf(readJsonFile(root + PROJECT_FILE, bytes).fault(['palette', 'file'], reason), root)] : [];
}

export async function checkMaps({ root }: Project, assets: readonly Asset[], disk: Disk): Promise<Failure[]> {
  const bytes = await disk.read(root + MAPS_FILE);
  if (!bytes) return [];
  const file = new SourceFile(root + MAPS_FILE, decodeText(bytes));
  try {
    return readBank(file).maps.flatMap((map, index) => {
      const { node, name, sheet, damage } = map;
      if (damage && !isTooLarge(map)) return [failureAt(damage, damage.message)];
      if (sheet === '' || hasPicture(assets, sheet)) return [];
      const place = file.placeAt((memberOf(node, 'sheet') ?? node).offset);
      return [
        failureAt(
          place,
          `Map ${name ? JSON.stringify(name) : index}: its tilesheet, ${ASSETS_FOLDER}${sheet}.png, is missing`,
        ),
      ];
    });
  } catch (error) {
    return [failureOf(error, file.path)];
  }
}

interface Mention {
  readonly file: SourceFile;
  readonly offset: number;
  readonly keys: readonly string[];
  readonly isAssigned: boolean;
}

/** Names each `assets.a.b` of the code for which there is no file, and which no code sets. */
export function checkMentions(sources: readonly SourceFile[], assets: readonly Asset[]): Failure[] {
  const files = new Set(assets.map(({ keys }) => keys.join('.')));
  const folders = new Set(assets.flatMap(({ keys }) => keys.map((_, depth) => keys.slice(0, depth).join('.'))));
  const mentions = sources.flatMap(mentionsIn);
  for (const { keys, isAssigned } of mentions) if (isAssigned) files.add(keys.join('.'));

  const warnings = new Map<string, Failure>();
  for (const { file, offset, keys } of mentions) {
    const names = keys.map((_, depth) => keys.slice(0, depth + 1).join('.'));
    const depth = names.findIndex((name) => !folders.has(name));
    const name = names[depth];
    if (depth < 0 || files.has(name) || keys[depth] in Object.prototype || warnings.has(name)) continue;
    const path = ASSETS_FOLDER + keys.slice(0, depth + 1).join('/');
    warnings.set(
      name,
      failureAt(file.placeAt(offset), `assets.${name} is missing: there is no ${path}.png, .json or the like`),
    );
  }
  return [...warnings.values()];
}

function mentionsIn(file: SourceFile): Mention[] {
  let tokens: Token[];
  try {
    tokens = [...tokenizer(file.text, { ecmaVersion: 'latest' })];
  } catch {
    // The bundler has the last word on syntax.
    return [];
  }
  const words = tokens.map(({ start, end }) => file.text.slice(start, end));
  const starts = words.flatMap((word, at) => (word === 'assets' && words[at - 1] !== '.' ? [at] : []));
  // Declared, assigned or passed around, the name may stand for something else.
  if (starts.some((at) => words[at + 1] !== '.' && words[at + 1] !== '[')) return [];
  return starts.map((start) => {
    const keys: string[] = [];
    let at = start + 1;
    for (; words[at] === '.'; at += 2) keys.push(words[at + 1]);
    return { file, offset: tokens[start].start, keys, isAssigned: words[at] === '=' };
  });
}
