// What can be done to a tracker's grid. Each edit reads before it writes, since two parts may be the same bytes.
import {
  boundsOf,
  canHold,
  type Cell,
  columnsOf,
  type DigitColumn,
  type GridColumn,
  noteColumn,
  type Part,
  type Pen,
  penColumns,
  type Selection,
  wholeParts,
  widthOf,
} from './tracker';

const CLIP_TAG = '[tracker]';

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

function cellsIn(parts: readonly Part[], selection: Selection): (GridColumn & { row: number })[] {
  const { top, bottom, left, right } = boundsOf(selection);
  return columnsOf(parts)
    .slice(left, right + 1)
    .flatMap((at) =>
      at.part.isOff ? [] : range(top, Math.min(bottom, at.part.rows - 1)).map((row) => ({ ...at, row })),
    );
}

/** Writes a note with the pen's values, or a mark by itself. */
export function putNote(data: Uint8Array, part: Part, row: number, note: number, pen: Pen): void {
  noteColumn(part)?.write(data, row, note);
  if (note >= 0) for (const column of penColumns(part)) column.write(data, row, pen[column.id] ?? column.pen);
}

/** What a row's note was written with. */
export function penAt(data: Uint8Array, part: Part, row: number): Pen {
  return Object.fromEntries(penColumns(part).map((column) => [column.id, column.read(data, row)]));
}

/** The value after a digit is typed into a cell, behind the `earlier` digits; nothing if the cell cannot hold it. */
export function typeDigit(
  column: DigitColumn,
  character: string,
  earlier?: number,
): { value: number; isComplete: boolean } | undefined {
  const digit = character.length === 1 ? column.digits.indexOf(character.toUpperCase()) : -1;
  const radix = column.digits.length;
  const value = (earlier ?? 0) * radix + digit;
  if (digit < 0 || value > column.max) return undefined;
  return { value, isComplete: widthOf(column) === 1 || earlier !== undefined || value * radix > column.max };
}

/** A note takes the columns that belong to it along. */
export function clearCells(data: Uint8Array, parts: readonly Part[], selection: Selection): void {
  for (const { column, part, row } of cellsIn(parts, selection)) {
    for (const each of column.kind === 'note' ? [column, ...penColumns(part)] : [column]) {
      each.write(data, row, each.cleared ?? 0);
    }
  }
}

/** In the selected parts, opens as many empty rows as are selected, or takes the selected rows out. */
export function shiftRows(
  data: Uint8Array,
  parts: readonly Part[],
  selection: Selection,
  action: 'insert' | 'remove',
): void {
  const { top, bottom } = boundsOf(selection);
  const { anchor, cursor } = wholeParts(parts, selection);
  const distance = (bottom - top + 1) * (action === 'insert' ? -1 : 1);
  const moves = cellsIn(parts, { anchor: { ...anchor, row: Infinity }, cursor }).map(({ column, part, row }) => {
    const from = row + distance;
    return { column, row, value: from >= top && from < part.rows ? column.read(data, from) : (column.cleared ?? 0) };
  });
  for (const { column, row, value } of moves) column.write(data, row, value);
}

/** Moves the selected rows' notes. If one that is heard would leave the range, it moves none, and says so. */
export function transpose(data: Uint8Array, parts: readonly Part[], selection: Selection, semitones: number): boolean {
  const notes = cellsIn(parts, wholeParts(parts, selection))
    .filter(({ column, row }) => column.kind === 'note' && !column.isBlank(data, row) && column.read(data, row) >= 0)
    .map((cell) => {
      const wanted = cell.column.read(data, cell.row) + semitones;
      return { ...cell, wanted, note: Math.max(0, Math.min(wanted, cell.column.max)) };
    });
  if (notes.some(({ part, row, note, wanted }) => note !== wanted && !part.isFaint?.(data, row))) return false;
  for (const { column, row, note } of notes) column.write(data, row, note);
  return true;
}

/** Text for the clipboard: a line of column ids, then a line of numbers for each row. */
export function copyCells(data: Uint8Array, parts: readonly Part[], selection: Selection): string {
  const { top, bottom, left, right } = boundsOf(selection);
  const columns = columnsOf(parts).slice(left, right + 1);
  const rows = range(top, bottom).map((row) =>
    columns.map(({ column, part }) =>
      part.isOff || row >= part.rows ? (column.cleared ?? 0) : column.read(data, row),
    ),
  );
  return [[CLIP_TAG, ...columns.map(({ column }) => column.id)], ...rows].map((line) => line.join(' ')).join('\n');
}

export function isCellsClip(text: string): boolean {
  return text.trimStart().startsWith(CLIP_TAG);
}

/**
 * Pastes from a row on, into the columns of the same kinds in that cell's part and those after it. Gives what it has
 * covered. Throws, with nothing changed, if the text is not cells of this kind of grid.
 */
export function pasteCells(data: Uint8Array, parts: readonly Part[], at: Cell, text: string): Selection {
  const [[, ...ids], ...lines] = text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => line.trim().split(/\s+/));
  if (!isCellsClip(text) || lines.length === 0) throw new Error('The clipboard holds no notes.');
  const all = columnsOf(parts);
  const left = all.findIndex(({ column, partIndex }) => partIndex === all[at.column].partIndex && column.id === ids[0]);
  const columns = all.slice(left, left + ids.length);
  if (left < 0 || columns.some(({ column }, index) => column.id !== ids[index])) {
    throw new Error(`The clipboard holds columns that do not fit here: ${[...new Set(ids)].join(', ')}.`);
  }

  const writes = lines.flatMap((line, index) =>
    columns.map(({ column, part }, place) => {
      const value = Number(line[place]);
      if (!canHold(column, value)) {
        const what = `${line.at(place) ?? 'nothing'} for ${column.label.toLowerCase()}`;
        throw new Error(`Row ${index + 1} in the clipboard has ${what}, which goes from 0 to ${column.max}.`);
      }
      return { column, part, row: at.row + index, value };
    }),
  );
  for (const { column, part, row, value } of writes) if (!part.isOff && row < part.rows) column.write(data, row, value);
  const bottom = Math.min(at.row + lines.length, Math.max(...columns.map(({ part }) => part.rows))) - 1;
  return { anchor: { row: bottom, column: left + columns.length - 1 }, cursor: { row: at.row, column: left } };
}
