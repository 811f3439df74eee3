// What the toolbar and the keys do. Each works on the selected rows if there are several, and else on whole sounds.
import { Repeating, wavOf } from '../../core/editing/audition';
import { clamp } from '../../core/editing/grid';
import { rotate } from '../../core/editing/lanes';
import { clearItems, copyItems, pasteItems, type Shelf, type ShelfRange } from '../../core/editing/shelf';
import type { RowRange } from '../../core/editing/sounds';
import { boundsOf, type DigitColumn, isOneCell, type Selection } from '../../core/editing/tracker';
import { isCellsClip } from '../../core/editing/tracker-edits';
import type { CartStore } from '../ui/editor/cart-store';
import type { Desk } from './desk';

const hasRows = ({ commands }: Desk): boolean => !isOneCell(commands.selection);

function target(desk: Desk): Selection {
  const { rows, columns } = desk.sound.part;
  const all = { anchor: { row: 0, column: 0 }, cursor: { row: rows - 1, column: columns.length - 1 } };
  return hasRows(desk) ? desk.commands.selection : all;
}

export function rowsOf(selection: Selection): RowRange {
  const { top, bottom } = boundsOf(selection);
  return { start: top, end: bottom + 1 };
}

export function play({ cart, sounds, bank, index, playback }: Desk, repeats: boolean, from = 0): void {
  const start = (): ReturnType<typeof sounds.audition> => sounds.audition(cart.data, bank, index, { from, repeats });
  playback.play(repeats ? new Repeating(start) : start());
}

export function exportWav({ cart, sounds, bank, index }: Desk): void {
  cart.attempt(() =>
    cart.host.call('saveFile', {
      suffix: `${bank > 0 ? `-bank${bank}` : ''}-sfx${index}.wav`,
      filter: { label: 'WAV sound', extensions: ['wav'] },
      bytes: wavOf(sounds.audition(cart.data, bank, index)),
    }),
  );
}

export function copyWhole(cart: CartStore, shelf: Shelf, range: ShelfRange, andClear = false): void {
  cart.attempt(async () => {
    await cart.host.call('writeClipboard', copyItems(shelf, cart.data, range));
    if (andClear) cart.edit((data) => clearItems(shelf, data, range));
  });
}

export function copy(desk: Desk, andClear = false): void {
  if (hasRows(desk)) desk.commands.copy(andClear);
  else copyWhole(desk.cart, desk.sounds, desk.range, andClear);
}

/** Whatever the clipboard holds goes where it belongs: rows, a waveform or sounds. */
export function paste(desk: Desk, commands = desk.commands): void {
  const { cart, sounds, bank, range, wave } = desk;
  cart.attempt(async () => {
    const text = await cart.host.call('readClipboard');
    const { waves } = sounds;
    cart.notify(undefined);
    if (isCellsClip(text)) commands.pasteText(text);
    else if (waves?.fromText(text)) cart.edit((data) => pasteItems(waves, data, bank, wave, text));
    else cart.edit((data) => desk.open(range.first, pasteItems(sounds, data, bank, range.first, text).last));
  });
}

export function clear(desk: Desk): void {
  if (hasRows(desk)) desk.commands.clear();
  else desk.cart.edit((data) => clearItems(desk.sounds, data, desk.range));
}

export function transpose(desk: Desk, semitones: number): void {
  const base = desk.sound.keyboard?.base;
  if (!base) return desk.commands.transpose(semitones, target(desk));
  desk.cart.edit((data) => base.write(data, clamp(base.read(data) + semitones, base.min, base.max)));
}

export function shift(desk: Desk, by: 1 | -1): void {
  const { left, right } = boundsOf(target(desk));
  const { columns } = desk.sound.part;
  // A note does not leave its instrument behind.
  const moved = columns[left].kind === 'note' ? columns : columns.slice(left, right + 1);
  desk.cart.edit((data) => rotate(data, moved, rowsOf(target(desk)), by));
}

/** Gives the pen a value. The selected notes take it too, or with `toAll` every note. */
export function setPen(desk: Desk, column: DigitColumn, value: number, toAll: boolean): void {
  const { cart, tracker, sound } = desk;
  tracker.set({ pen: { ...tracker.pen, [column.id]: value } });
  if (!toAll && !hasRows(desk)) return;
  const { start, end } = rowsOf(target(desk));
  cart.edit((data) => {
    for (let row = start; row < end; row++) if (!sound.part.isFaint?.(data, row)) column.write(data, row, value);
  });
}
