// A tracker's grid, described by data: parts side by side, each with rows of the same few columns.
import { noteName } from './piano';

interface Cells {
  /** Columns with the same id can be pasted into each other. */
  readonly id: string;
  readonly label: string;
  /** Values start at 0. */
  readonly max: number;
  /** What a cleared cell holds, if not 0. */
  readonly cleared?: number;
  read(data: Uint8Array, row: number): number;
  write(data: Uint8Array, row: number, value: number): void;
  /** Whether the cell shows only dots. */
  isBlank(data: Uint8Array, row: number): boolean;
}

/** What a note column can hold besides a note, such as the end of one. */
interface NoteMark {
  /** Below 0. */
  readonly value: number;
  /** Three characters. */
  readonly text: string;
  readonly name: string;
  /** The `KeyboardEvent.code`s that type it. */
  readonly codes: readonly string[];
}

/** Semitones above the lowest C. */
interface NoteColumn extends Cells {
  readonly kind: 'note';
  /** What the console calls its lowest octave. */
  readonly firstOctave: number;
  readonly marks?: readonly NoteMark[];
}

export interface DigitColumn extends Cells {
  readonly kind: 'digits';
  /** The character of each digit, in upper case: `DECIMAL`, `HEX`, or the letters of commands. */
  readonly digits: string;
  /** By value. */
  readonly names?: readonly string[];
  /** CSS colours: by value, or one for all. */
  readonly colors?: readonly string[];
  /** By value: SVG paths to stroke on a grid of 16. A value without one shows its digit. */
  readonly icons?: readonly string[];
  /** Makes the column a part of the note: typing a note writes the pen's value, which starts as this. */
  readonly pen?: number;
}

export type Column = NoteColumn | DigitColumn;

export const DECIMAL = '0123456789';
export const HEX = `${DECIMAL}ABCDEF`;

/** What one channel plays: a sound, or a pattern. */
export interface Part {
  readonly rows: number;
  readonly columns: readonly Column[];
  /** Stands for a channel that has nothing to play. It shows no values and takes none. */
  readonly isOff?: boolean;
  /** Whether a row is kept but makes no sound of its own. */
  isFaint?(data: Uint8Array, row: number): boolean;
}

/** What new notes are given, by column id. */
export type Pen = Readonly<Record<string, number | undefined>>;

/** `column` counts across all parts. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface Selection {
  readonly anchor: Cell;
  readonly cursor: Cell;
}

/** A column in its place among all those of a grid. */
export interface GridColumn {
  readonly column: Column;
  readonly part: Part;
  readonly partIndex: number;
}

export function columnsOf(parts: readonly Part[]): GridColumn[] {
  return parts.flatMap((part, partIndex) => part.columns.map((column) => ({ column, part, partIndex })));
}

export const selectionAt = (cell: Cell): Selection => ({ anchor: cell, cursor: cell });

/** All four are included. */
export function boundsOf({ anchor, cursor }: Selection): Record<'top' | 'bottom' | 'left' | 'right', number> {
  return {
    top: Math.min(anchor.row, cursor.row),
    bottom: Math.max(anchor.row, cursor.row),
    left: Math.min(anchor.column, cursor.column),
    right: Math.max(anchor.column, cursor.column),
  };
}

export function isOneCell({ anchor, cursor }: Selection): boolean {
  return anchor.row === cursor.row && anchor.column === cursor.column;
}

/** Widens a selection to all columns of the parts that it touches. */
export function wholeParts(parts: readonly Part[], selection: Selection): Selection {
  const columns = columnsOf(parts);
  const { top, bottom, left, right } = boundsOf(selection);
  return {
    anchor: { row: bottom, column: columns.findLastIndex(({ partIndex }) => partIndex === columns[right].partIndex) },
    cursor: { row: top, column: columns.findIndex(({ partIndex }) => partIndex === columns[left].partIndex) },
  };
}

/** Widens a selection that cuts through a note to the rest of its row, without which it would not sound the same. */
export function withWholeNotes(parts: readonly Part[], selection: Selection): Selection {
  const columns = columnsOf(parts);
  const { top, left, right } = boundsOf(selection);
  const hasNote = columns
    .slice(left, right + 1)
    .some(({ column, partIndex }) => column.kind === 'note' && partIndex === columns[right].partIndex);
  return hasNote ? { anchor: wholeParts(parts, selection).anchor, cursor: { row: top, column: left } } : selection;
}

/** In characters. */
export function widthOf(column: Column): number {
  return column.kind === 'note' ? 3 : column.max.toString(column.digits.length).length;
}

export function canHold(column: Column, value: number): boolean {
  if (Number.isInteger(value) && value >= 0) return value <= column.max;
  return value === column.cleared || (column.kind === 'note' && !!column.marks?.some((mark) => mark.value === value));
}

export function textOf(column: Column, value: number): string {
  if (column.kind === 'note') {
    return value >= 0
      ? noteName(value, column.firstOctave)
      : (column.marks?.find((mark) => mark.value === value)?.text ?? '···');
  }
  const radix = column.digits.length;
  const digits = [...value.toString(radix).padStart(widthOf(column), '0')];
  return digits.map((digit) => column.digits[parseInt(digit, radix)]).join('');
}

/** For a tooltip or a screen reader: `Effect 2: vibrato`. */
export function describeValue(column: Column, value: number): string {
  const name =
    column.kind === 'note' ? column.marks?.find((mark) => mark.value === value)?.name : column.names?.[value];
  return `${column.label} ${textOf(column, value)}${name ? `: ${name}` : ''}`;
}

export function colorOf({ colors }: DigitColumn, value: number): string | undefined {
  return colors?.[value % colors.length];
}

/** The columns that belong to the note. */
export function penColumns({ columns }: Part): (DigitColumn & { pen: number })[] {
  return columns.filter(
    (column): column is DigitColumn & { pen: number } => column.kind === 'digits' && column.pen !== undefined,
  );
}

export function noteColumn({ columns }: Part): NoteColumn | undefined {
  return columns.find((column) => column.kind === 'note');
}
