// Each change to `maps.json` as edits in the order of the text, which reach no further than the map concerned.
import type { TextEdit } from '../../cart/edits';
import { CartError } from '../../cart/problem';
import type { Extent } from '../../editing/grid';
import { isTooLarge, LARGEST_MAP, type MapBank, memberOf, spanOf, type StoredMap } from './bank';
import { encodeCells } from './codec';

type Members = Readonly<Record<string, string | number>>;

/** Throws `CartError` for a damaged map, which must not be written over. */
export function cellsOf({ cells, damage, node }: StoredMap, { file }: MapBank): Uint16Array {
  if (cells) return cells;
  throw new CartError(damage ?? file.placeAt(node.offset), `${damage?.message}. Mend it before editing this map.`);
}

export function setCells(bank: MapBank, index: number, cells: Uint16Array): TextEdit[] {
  const isSame = cellsOf(bank.maps[index], bank).every((cell, at) => cell === cells[at]);
  return isSame ? [] : setMembers(bank, index, { data: encodeCells(cells) });
}

export const renameMap = (bank: MapBank, index: number, name: string): TextEdit[] => setMembers(bank, index, { name });

export const setSheet = (bank: MapBank, index: number, sheet: string): TextEdit[] => setMembers(bank, index, { sheet });

/** The top left corner stays. */
export function resizeMap(bank: MapBank, index: number, { width, height }: Extent): TextEdit[] {
  const map = bank.maps[index];
  const [old, cells] = [cellsOf(map, bank), new Uint16Array(width * height)];
  if (width === map.width && height === map.height) return [];
  for (let y = 0; y < Math.min(height, map.height); y++) {
    cells.set(old.subarray(y * map.width, y * map.width + Math.min(width, map.width)), y * width);
  }
  return setMembers(bank, index, { w: width, h: height, data: encodeCells(cells) });
}

/** Goes last, since games may ask for maps by number, and is laid out as the map before it. */
export function addMap({ file: { text }, list }: MapBank, name: string, size: Extent, sheet = ''): TextEdit[] {
  const data = encodeCells(new Uint16Array(size.width * size.height));
  const map = { w: size.width, h: size.height, name, sheet, data };
  const [, lineEnd = '', step = ''] = /(\r\n?|\n)([ \t]+)\S/.exec(text) ?? [];
  const last = list.children?.at(-1);
  if (last) {
    const [lead, { end }] = [spaceBefore(text, last.offset), spanOf(last)];
    const isOneLine = !/[\r\n]/.test(text.slice(last.offset, end));
    const margin = lineEnd + marginAt(text, last.offset);
    const entry = JSON.stringify(map, null, isOneLine ? '' : step).replaceAll('\n', margin);
    return [{ start: end, end, text: `,${lead}${entry}` }];
  }
  const outer = lineEnd && lineEnd + marginAt(text, list.offset);
  const entry = JSON.stringify(map, null, step).replaceAll('\n', outer + step);
  return [{ ...spanOf(list), text: `[${outer}${step}${entry}${outer}]` }];
}

export function deleteMap({ list, maps }: MapBank, index: number): TextEdit[] {
  if (maps.length === 1) return [{ ...spanOf(list), text: '[]' }];
  const { start, end } = spanOf(maps[index].node);
  const span = index > 0 ? { start: spanOf(maps[index - 1].node).end, end } : { start, end: maps[1].node.offset };
  return [{ ...span, text: '' }];
}

/** Why `getMap` would not find a map of this name. `own` is the map that is to have it. */
export function objectionToName({ maps }: MapBank, name: string, own?: number): string | undefined {
  if (name === '') return 'Give the map a name.';
  if (name in Object.prototype) return `Pixelbox cannot find a map called ${name}, since every object has that member.`;
  return maps.some((map, index) => index !== own && map.name === name) ? 'Another map has this name.' : undefined;
}

/** From `32x16`, `32 × 16` or `32, 16`. Anything else gives what is wrong with it. */
export function parseSize(typed: string): Extent | string {
  const [, width = 0, height = 0] = /^\s*(\d+)(?:\s*[x×*,]\s*|\s+)(\d+)\s*$/i.exec(typed)?.map(Number) ?? [];
  if (width === 0 || height === 0) return 'Give the width and the height in cells, as in 32x16.';
  if (!isTooLarge({ width, height })) return { width, height };
  return `The editor takes ${LARGEST_MAP.side} cells a side, and ${LARGEST_MAP.cells.toLocaleString('en')} in all.`;
}

function setMembers({ file, maps }: MapBank, index: number, members: Members): TextEdit[] {
  const { node } = maps[index];
  const last = node.children?.at(-1);
  if (node.type !== 'object' || !last) throw new CartError(file.placeAt(node.offset), 'this is not a map');
  const edits = Object.entries(members).flatMap(([key, value]): TextEdit[] => {
    const [member, text, { end }] = [memberOf(node, key), JSON.stringify(value), spanOf(last)];
    if (member) return member.value === value ? [] : [trimmed(file.text, { ...spanOf(member), text })];
    return [{ start: end, end, text: `,${spaceBefore(file.text, last.offset)}"${key}": ${text}` }];
  });
  return edits.sort((a, b) => a.start - b.start);
}

/** Without what stays the same at either end, since undo keeps a copy of all that an edit replaces. */
function trimmed(old: string, { start, end, text }: TextEdit): TextEdit {
  let [from, to] = [0, text.length];
  // Half of a surrogate pair is no place for an edit to start or end.
  const isKept = (a: string, b: string): boolean => a === b && a <= '~';
  while (start < end && from < to && isKept(old[start], text[from])) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && isKept(old[end - 1], text[to - 1])) [end, to] = [end - 1, to - 1];
  return { start, end, text: text.slice(from, to) };
}

const spaceBefore = (text: string, offset: number): string =>
  text.slice(text.slice(0, offset).trimEnd().length, offset);

function marginAt(text: string, offset: number): string {
  const line = text.slice(Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1, offset);
  return line.slice(0, line.length - line.trimStart().length);
}
