import { clamp } from '../../../../core/editing/grid';
import { OCTAVE, pianoKey } from '../../../../core/editing/piano';
import * as grid from '../../../../core/editing/tracker';
import * as edits from '../../../../core/editing/tracker-edits';
import type { CartStore } from '../cart-store';
import { type KeyBindings, keyName } from '../keys';
import type { TrackerState } from './state';

export interface TrackerSubject {
  readonly cart: CartStore;
  readonly parts: readonly grid.Part[];
  readonly state: TrackerState;
  /** How many rows are in use, if not all that the parts have. */
  readonly rows?: number;
  /** For parts without a note column, whose octave is that of a piano beside them. */
  readonly highestNote?: number;
  /** A row was typed into, or asked for with Enter: the time to let it be heard. */
  onHear?(part: number, row: number): void;
}

/** In rows. Page Up and Page Down go by it. */
export const BEAT = 4;

/** The first digit of a cell that takes two. It counts only while the selection is this very object. */
const halfTyped = new WeakMap<grid.Selection, number>();

/** All that keys and buttons can do to a tracker. Each change is one step of undo. */
export class TrackerCommands {
  readonly columns: grid.GridColumn[];
  readonly rows: number;

  constructor(private readonly subject: TrackerSubject) {
    this.columns = grid.columnsOf(subject.parts);
    this.rows = subject.rows ?? Math.max(...subject.parts.map(({ rows }) => rows));
  }

  /** Kept within the grid, which may have shrunk. */
  get selection(): grid.Selection {
    const { anchor, cursor } = this.subject.state.selection;
    return { anchor: this.within(anchor), cursor: this.within(cursor) };
  }

  /** Whether the key was one of the tracker's. */
  press(event: KeyboardEvent): boolean {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isPlain && this.type(event)) return true;
    const action = this.bindings()[isPlain && event.code.startsWith('Bracket') ? event.code : keyName(event)];
    action?.(event);
    return action !== undefined;
  }

  moveTo(cell: grid.Cell, extend = false): void {
    const cursor = this.within(cell);
    this.subject.state.set({ selection: { anchor: extend ? this.selection.anchor : cursor, cursor } });
  }

  /** The cursor's part, and then all parts. */
  selectAll(): void {
    const { parts, state } = this.subject;
    const down = (left: number, right: number): grid.Selection =>
      grid.wholeParts(parts, { anchor: { row: this.rows - 1, column: right }, cursor: { row: 0, column: left } });
    const part = down(this.selection.cursor.column, this.selection.cursor.column);
    const isSelected = JSON.stringify(part) === JSON.stringify(this.selection);
    state.set({ selection: isSelected ? down(0, this.columns.length - 1) : part });
  }

  selectRow(): void {
    this.subject.state.set({ selection: grid.wholeParts(this.subject.parts, this.selection) });
  }

  /** Takes up the values of the cursor's note for the notes to come. */
  pickPen(): void {
    const { cart, state } = this.subject;
    const { row, column } = this.selection.cursor;
    const { part } = this.columns[column];
    if (part.isOff || part.isFaint?.(cart.data, row) || grid.noteColumn(part)?.isBlank(cart.data, row)) return;
    state.set({ pen: { ...state.pen, ...edits.penAt(cart.data, part, row) } });
  }

  shiftOctave(by: number): void {
    const { state, parts, highestNote } = this.subject;
    const highest = Math.floor((highestNote ?? grid.noteColumn(parts[0])?.max ?? 0) / OCTAVE);
    state.set({ octave: clamp(state.octave + by, 0, highest) });
  }

  clear(): void {
    this.subject.cart.edit((data) => edits.clearCells(data, this.subject.parts, this.selection));
  }

  shiftRows(action: 'insert' | 'remove'): void {
    this.subject.cart.edit((data) => edits.shiftRows(data, this.subject.parts, this.selection, action));
  }

  transpose(semitones: number, selection = this.selection): void {
    const { cart, parts } = this.subject;
    cart.edit((data) => {
      const moved = edits.transpose(data, parts, selection, semitones);
      cart.notify(moved ? undefined : `A note would go too ${semitones > 0 ? 'high' : 'low'}, so none was moved.`);
    });
    if (grid.isOneCell(selection)) this.hear();
  }

  copy(andClear = false): void {
    const { cart, parts } = this.subject;
    const selection = grid.withWholeNotes(parts, this.selection);
    cart.attempt(async () => {
      await cart.host.call('writeClipboard', edits.copyCells(cart.data, parts, selection));
      if (andClear) cart.edit((data) => edits.clearCells(data, parts, selection));
    });
  }

  pasteText(text: string): void {
    const { cart, parts, state } = this.subject;
    const { top, left } = grid.boundsOf(this.selection);
    cart.edit((data) => state.set({ selection: edits.pasteCells(data, parts, { row: top, column: left }, text) }));
  }

  paste(): void {
    const { cart } = this.subject;
    cart.attempt(async () => this.pasteText(await cart.host.call('readClipboard')));
  }

  /** Writes a note or a mark in the cursor's row, as a key of the piano does. */
  putNote(note: number): void {
    const { cart, state } = this.subject;
    const { row, column } = this.selection.cursor;
    const { part } = this.columns[column];
    const notes = grid.noteColumn(part);
    if (part.isOff || !notes || !grid.canHold(notes, note)) return;
    cart.edit((data) => edits.putNote(data, part, row, note, state.pen));
    if (note >= 0) this.hear();
    this.stepDown();
  }

  hear(): void {
    const { row, column } = this.selection.cursor;
    if (!this.columns[column].part.isOff) this.subject.onHear?.(this.columns[column].partIndex, row);
  }

  private type({ code, key, shiftKey }: KeyboardEvent): boolean {
    const { cart, state } = this.subject;
    const { cursor } = this.selection;
    const { column, part } = this.columns[cursor.column];
    if (column.kind === 'note') {
      const [mark, semitones] = [column.marks?.find(({ codes }) => codes.includes(code)), pianoKey(code, shiftKey)];
      if (mark) this.putNote(mark.value);
      else if (semitones === undefined) return false;
      else if (state.octave * OCTAVE + semitones >= 0) this.putNote(state.octave * OCTAVE + semitones);
      return true;
    }

    const character = /^(?:Digit|Numpad)(\d)$/.exec(key.length === 1 ? code : '')?.[1] ?? key;
    const typed = edits.typeDigit(column, character, halfTyped.get(state.selection));
    if (!typed || part.isOff) return /^[a-z\d]$/i.test(character);
    cart.edit((data) => column.write(data, cursor.row, typed.value));
    this.pickPen();
    this.moveTo(cursor);
    if (typed.isComplete) {
      this.hear();
      this.stepDown();
    } else halfTyped.set(state.selection, typed.value);
    return true;
  }

  private bindings(): KeyBindings {
    const { row, column } = this.selection.cursor;
    const { rows, columns } = this;
    const partWidth = columns[column].part.columns.length;
    const moves: Record<string, Partial<grid.Cell>> = {
      Up: { row: row - 1 },
      Down: { row: row + 1 },
      Left: { column: column - 1 },
      Right: { column: column + 1 },
      PageUp: { row: row - BEAT },
      PageDown: { row: row + BEAT },
      Home: { row: 0 },
      End: { row: rows - 1 },
      'Ctrl+Up': { row: row - BEAT },
      'Ctrl+Down': { row: row + BEAT },
      // With one part, its rows may be folded into blocks of two beats.
      'Ctrl+Left': partWidth < columns.length ? { column: column - partWidth } : { row: row - 2 * BEAT },
      'Ctrl+Right': partWidth < columns.length ? { column: column + partWidth } : { row: row + 2 * BEAT },
    };
    const moving = Object.entries(moves).flatMap(([key, to]): [string, () => void][] => [
      [key, () => this.moveTo({ row, column, ...to })],
      [key.replace(/\w+$/, 'Shift+$&'), () => this.moveTo({ row, column, ...to }, true)],
    ]);
    return {
      ...Object.fromEntries(moving),
      Escape: () => this.moveTo({ row, column }),
      'Ctrl+A': () => this.selectAll(),
      BracketLeft: () => this.shiftOctave(-1),
      BracketRight: () => this.shiftOctave(1),
      Enter: () => {
        this.pickPen();
        this.hear();
      },
      Backspace: () => this.clear(),
      Delete: () => {
        this.clear();
        if (grid.isOneCell(this.selection)) this.stepDown();
      },
      Insert: () => this.shiftRows('insert'),
      'Shift+Enter': () => this.shiftRows('insert'),
      'Shift+Backspace': () => this.shiftRows('remove'),
      'Ctrl+C': () => this.copy(),
      'Ctrl+X': () => this.copy(true),
      'Ctrl+V': () => this.paste(),
      'Alt+Up': () => this.transpose(1),
      'Alt+Down': () => this.transpose(-1),
      'Alt+Shift+Up': () => this.transpose(OCTAVE),
      'Alt+Shift+Down': () => this.transpose(-OCTAVE),
    };
  }

  private stepDown(): void {
    const { row, column } = this.selection.cursor;
    this.moveTo({ row: (row + this.subject.state.step) % this.rows, column });
  }

  private within({ row, column }: grid.Cell): grid.Cell {
    return { row: clamp(row, 0, this.rows - 1), column: clamp(column, 0, this.columns.length - 1) };
  }
}
