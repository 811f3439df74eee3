// A map's `data` string, as the `TileMap` of Cedric Stoquer's Pixelbox reads it. Two digits make a code: a cell, no
// cell, or how many more times the cell before comes. A cell's 13 bits are those of a placed cell in the editors.
import { PLACED } from '../../editing/cells';
import { EMPTY_TILE } from '../../editing/map';

/** Printable ASCII from `#` to `}` without the backslash and with `~` where `.` would be, then three more. */
const DIGITS = [
  ...Array.from({ length: 91 }, (_, index) => String.fromCharCode(35 + index))
    .filter((digit) => digit !== '\\')
    .map((digit) => (digit === '.' ? '~' : digit)),
  ...'. !',
];
const VALUES = new Map(DIGITS.map((digit, value) => [digit, value]));
const BASE = DIGITS.length;
const NO_CELL = BASE * BASE - 1;
/** This plus N stands for N repeats. */
const REPEAT = 1 << 13;
/** In cells. Pixelbox ends its runs here, so the same map is the same text whoever saved it. */
const LONGEST_RUN = 455;

/** The message completes "its data …". */
export class BrokenMapData extends Error {}

/** Cells go row by row. */
export function encodeCells(cells: ArrayLike<number>): string {
  let text = '';
  const write = (code: number): string => (text += DIGITS[Math.floor(code / BASE)] + DIGITS[code % BASE]);
  for (let at = 0, run = 1; at < cells.length; at += run, run = 1) {
    while (run < LONGEST_RUN && cells[at + run] === cells[at]) run++;
    write(cells[at] === EMPTY_TILE ? NO_CELL : cells[at] & ~PLACED);
    if (run > 1) write(REPEAT + run - 1);
  }
  return text;
}

/** Throws `BrokenMapData` unless the text is exactly `count` cells. */
export function decodeCells(text: string, count: number): Uint16Array {
  const cells = new Uint16Array(count);
  let [filled, cell] = [0, EMPTY_TILE];
  for (let at = 0; at < text.length; at += 2) {
    const code = digitAt(text, at) * BASE + digitAt(text, at + 1);
    const isRepeat = code >= REPEAT && code !== NO_CELL;
    if (isRepeat && (at === 0 || code === REPEAT)) throw new BrokenMapData(`repeats nothing at character ${at + 1}`);
    if (!isRepeat) cell = code === NO_CELL ? EMPTY_TILE : code | PLACED;
    const run = isRepeat ? code - REPEAT : 1;
    cells.fill(cell, filled, filled + run);
    filled += run;
  }
  if (filled !== count) throw new BrokenMapData(`has ${filled} cells, where its size needs ${count}`);
  return cells;
}

function digitAt(text: string, at: number): number {
  const value = VALUES.get(text[at]);
  if (value !== undefined) return value;
  if (at === text.length) throw new BrokenMapData('ends in the middle of a cell');
  throw new BrokenMapData(`has ${JSON.stringify(text[at])} at character ${at + 1}, which Pixelbox never writes`);
}
