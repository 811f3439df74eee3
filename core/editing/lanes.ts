// Drawing on a sound's lanes.
import { clamp } from './grid';
import type { Lane, RowRange } from './sounds';
import { colorOf, type Column, type Pen, penColumns, textOf } from './tracker';
import { putNote } from './tracker-edits';

export interface LanePoint {
  readonly row: number;
  readonly value: number;
}

export interface Brush {
  readonly pen: Pen;
  /** Takes a note to the nearest that may be drawn. */
  snap?(note: number): number;
  /** Leaves the notes where they are, and gives them only the pen's colour. */
  readonly onlyColors?: boolean;
}

/** Every row between the two gets a value, however fast the pointer has moved. */
export function drawLine(data: Uint8Array, lane: Lane, from: LanePoint, to: LanePoint, brush: Brush): void {
  const distance = Math.abs(to.row - from.row);
  for (let step = 0; step <= distance; step++) {
    const share = distance === 0 ? 1 : step / distance;
    const between = (a: number, b: number): number => Math.round(a + (b - a) * share);
    drawPoint(data, lane, between(from.row, to.row), between(from.value, to.value), brush);
  }
}

function drawPoint(data: Uint8Array, { part, column, color }: Lane, row: number, value: number, brush: Brush): void {
  if (column.kind !== 'note') return column.write(data, row, value);
  const isSilent = part.isFaint?.(data, row) ?? column.isBlank(data, row);
  const note = brush.snap?.(value) ?? value;
  if (isSilent) return brush.onlyColors ? undefined : putNote(data, part, row, note, brush.pen);
  // A note that is there keeps the volume and effect that were drawn for it.
  if (!brush.onlyColors) column.write(data, row, note);
  for (const each of penColumns(part)) if (each === color) each.write(data, row, brush.pen[each.id] ?? each.pen);
}

/** Raises or lowers rows, each as far as it can go. */
export function nudge(data: Uint8Array, { column }: Lane, { start, end }: RowRange, by: number): void {
  for (let row = start; row < end; row++) column.write(data, row, clamp(column.read(data, row) + by, 0, column.max));
}

/** Moves the values of some rows along by one, and the one that falls off to the other end. */
export function rotate(data: Uint8Array, columns: readonly Column[], rows: RowRange, by: 1 | -1): void {
  const length = rows.end - rows.start;
  for (const column of columns) {
    const values = Array.from({ length }, (_, index) => column.read(data, rows.start + index));
    values.forEach((value, index) => column.write(data, rows.start + ((index + by + length) % length), value));
  }
}

export function laneText({ column, zero = 0 }: Lane, value: number): string {
  if (column.kind === 'note') return textOf(column, value);
  return (zero === 0 ? column.names?.[value] : undefined) ?? String(value - zero);
}

export function laneColor(data: Uint8Array, { color }: Lane, row: number): string | undefined {
  if (typeof color === 'string') return color;
  return color.kind === 'digits' ? colorOf(color, color.read(data, row)) : undefined;
}

/** Waveforms to start from, each from 0 to 1 over a phase from 0 to 1. */
export const WAVE_SHAPES: readonly { readonly name: string; heightAt(phase: number): number }[] = [
  { name: 'Sine', heightAt: (phase) => (1 + Math.sin(2 * Math.PI * phase)) / 2 },
  { name: 'Triangle', heightAt: (phase) => 1 - Math.abs(2 * phase - 1) },
  { name: 'Saw', heightAt: (phase) => phase },
  { name: 'Square', heightAt: (phase) => Number(phase < 1 / 2) },
  { name: 'Pulse', heightAt: (phase) => Number(phase < 1 / 4) },
];

export function drawShape(data: Uint8Array, { part, column }: Lane, heightAt: (phase: number) => number): void {
  for (let row = 0; row < part.rows; row++) {
    column.write(data, row, Math.min(Math.floor(heightAt((row + 0.5) / part.rows) * (column.max + 1)), column.max));
  }
}
