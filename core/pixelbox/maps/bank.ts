// `assets/maps.json`: a list of maps, read with the place of each part so that it can be changed and no other.
import type { Node } from 'jsonc-parser';
import { parseJson } from '../../cart/json';
import { CartError, type Problem } from '../../cart/problem';
import type { SourceFile, Span } from '../../cart/source';
import type { Extent } from '../../editing/grid';
import { BrokenMapData, decodeCells } from './codec';

export const MAPS_FILE = 'assets/maps.json';

/** More would not fit a canvas even at a pixel a cell, or would make each stroke crawl. */
export const LARGEST_MAP = { side: 16384, cells: 2048 * 2048 };

export interface StoredMap extends Extent {
  readonly node: Node;
  readonly name: string;
  /** Its tilesheet's path within `assets`, without the extension. Empty for the usual one. */
  readonly sheet: string;
  /** Row by row. Missing where there is `damage`. */
  readonly cells?: Uint16Array;
  readonly damage?: Problem;
}

export interface MapBank {
  readonly file: SourceFile;
  readonly list: Node;
  readonly maps: readonly StoredMap[];
}

export const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length });

/** Of two with the same key the last counts, as in `JSON.parse`. */
export function memberOf(object: Node, key: string): Node | undefined {
  if (object.type !== 'object') return undefined;
  return object.children?.findLast(({ children }) => children?.[0].value === key)?.children?.[1];
}

export function isTooLarge({ width, height }: Extent): boolean {
  return Math.max(width, height) > LARGEST_MAP.side || width * height > LARGEST_MAP.cells;
}

/** How a map is called before the user. */
export function labelOf({ name }: Pick<StoredMap, 'name'>, index: number): string {
  return name || `(map ${index})`;
}

/** Throws `CartError` if the file is no list of maps. A map that is broken spoils no other. */
export function readBank(file: SourceFile): MapBank {
  const fail = (offset: number, reason: string): CartError => new CartError(file.placeAt(offset), reason);
  if (file.text.trim() === '') throw fail(0, 'the file is empty. With no maps it is {"_type": "maps", "maps": []}');
  const parsed = parseJson(file.text);
  if ('fault' in parsed) throw fail(parsed.offset, `not valid JSON: ${parsed.fault}`);
  const { root } = parsed;
  // The first versions of Pixelbox saved the bare list.
  if (root.type !== 'array' && memberOf(root, '_type')?.value !== 'maps') {
    throw fail(root.offset, 'Pixelbox reads no maps from this file, since it lacks "_type": "maps"');
  }
  const list = root.type === 'array' ? root : memberOf(root, 'maps');
  if (list?.type !== 'array') throw fail((list ?? root).offset, '"maps" must be a list');
  return { file, list, maps: (list.children ?? []).map((node, index) => readMap(file, node, index)) };
}

/** The same, but throws too for a file in another encoding, whose odd letters an editor would lose in saving it. */
export function readBankToEdit(file: SourceFile): MapBank {
  const at = file.text.search(/[\ufffd\p{Surrogate}]/u);
  if (at < 0) return readBank(file);
  const reason = 'a letter here is not UTF-8. Reopen the file in its own encoding, and save it as UTF-8';
  throw new CartError(file.placeAt(at), reason);
}

function readMap(file: SourceFile, node: Node, index: number): StoredMap {
  const valueOf = (key: string): unknown => memberOf(node, key)?.value;
  const [name, sheet] = ['name', 'sheet'].map(valueOf).map((value) => (typeof value === 'string' ? value : ''));
  const [width, height] = ['w', 'h'].map(valueOf).map((value) => (typeof value === 'number' ? value : NaN));
  const map = { node, name, sheet, width, height };
  const damaged = (key: string, cause: string): StoredMap => {
    const message = `Map ${name ? JSON.stringify(name) : index}: ${cause}`;
    return { ...map, damage: file.problem(spanOf(memberOf(node, key) ?? node), 'error', 'broken-map', message) };
  };
  for (const [key, side] of Object.entries({ w: width, h: height })) {
    if (!Number.isInteger(side) || side < 0) return damaged(key, `"${key}" must be a whole number, without quotes`);
  }
  if (isTooLarge(map)) return damaged('w', `${width}×${height} cells are too many to edit here`);
  const data = valueOf('data');
  if (typeof data !== 'string') return damaged('data', '"data" must be a string');
  try {
    return { ...map, cells: decodeCells(data, width * height) };
  } catch (error) {
    if (error instanceof BrokenMapData) return damaged('data', `its data ${error.message}`);
    throw error;
  }
}
