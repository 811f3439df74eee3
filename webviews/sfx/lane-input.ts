// What the pointer and the keys do on a lane.
import { type Brush, drawLine, type LanePoint, nudge } from '../../core/editing/lanes';
import { OCTAVE, pianoKey } from '../../core/editing/piano';
import { snapTo } from '../../core/editing/scales';
import type { Lane } from '../../core/editing/sounds';
import { isOneCell } from '../../core/editing/tracker';
import { type KeyBindings, takeKey } from '../ui/editor/keys';
import type { TrackerCommands } from '../ui/editor/tracker/commands';
import { copy, paste, rowsOf } from './actions';
import type { Desk } from './desk';
import type { Drag } from './drag';

export interface LaneProps {
  readonly desk: Desk;
  readonly lane: Lane;
  /** Of the lane's part. */
  readonly commands: TrackerCommands;
  /** For a lane that is not the sound's: what copying does when no rows are selected. */
  copyAll?(andClear: boolean): void;
}

/** Ctrl does the opposite of the switch. */
function brushOf({ desk, lane }: LaneProps, keys: Pick<PointerEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>): Brush {
  const { snapping, tracker } = desk;
  const snaps = snapping.isOn !== (keys.ctrlKey || keys.metaKey);
  return {
    pen: tracker.pen,
    onlyColors: keys.shiftKey,
    snap: snaps ? (note) => snapTo(snapping, note, lane.column.max) : undefined,
  };
}

export function startStroke(props: LaneProps, first: LanePoint, { button, altKey }: PointerEvent): Drag | undefined {
  const { desk, lane, commands } = props;
  const { cart, tracker } = desk;
  const column = lane.part.columns.indexOf(lane.column);
  commands.moveTo({ row: first.row, column });
  if (button === 2) {
    commands.pickPen();
    if (lane.picksWaves) desk.setWave(lane.column.read(cart.data, first.row));
  }
  if (button !== 0) return undefined;
  if (altKey) return { move: ({ row }) => commands.moveTo({ row, column }, true) };

  // A row of icons takes the pen's value, or loses it if the stroke begins on one that has it.
  const pen = tracker.pen[lane.column.id] ?? 0;
  const icon = lane.look === 'icons' ? (lane.column.read(cart.data, first.row) === pen ? 0 : pen) : undefined;
  let last: LanePoint | undefined;
  return {
    move(pointed, event) {
      const point = { row: pointed.row, value: icon ?? pointed.value };
      if (point.row === last?.row && point.value === last.value) return;
      cart.preview((data) => drawLine(data, lane, last ?? point, point, brushOf(props, event)));
      last = point;
      commands.moveTo({ row: point.row, column });
      commands.hear();
    },
    end() {
      cart.commit();
      if (lane.picksWaves && last) desk.setWave(last.value);
    },
  };
}

/** A lane lies across, so its arrow keys are the tracker's turned on their side. The rest are the tracker's own. */
export function pressOnLane(props: LaneProps, event: KeyboardEvent): void {
  const { desk, lane, commands, copyAll } = props;
  const column = lane.part.columns.indexOf(lane.column);
  const { row } = commands.selection.cursor;
  const leap = lane.column.kind === 'note' ? OCTAVE : Math.ceil(lane.column.max / 4);
  const go = (by: number, extend: boolean) => () => commands.moveTo({ row: row + by, column }, extend);
  const raise = (by: number) => () => {
    desk.cart.edit((data) => nudge(data, lane, rowsOf(commands.selection), by));
    commands.hear();
  };
  const copying = (andClear: boolean) => () => {
    if (!copyAll) copy(desk, andClear);
    else if (isOneCell(commands.selection)) copyAll(andClear);
    else commands.copy(andClear);
  };
  const keys: KeyBindings = {
    Left: go(-1, false),
    Right: go(1, false),
    'Shift+Left': go(-1, true),
    'Shift+Right': go(1, true),
    Up: raise(1),
    Down: raise(-1),
    'Ctrl+Up': raise(leap),
    'Ctrl+Down': raise(-leap),
    'Ctrl+C': copying(false),
    'Ctrl+X': copying(true),
    'Ctrl+V': () => paste(desk, commands),
  };
  if (takeKey(event, keys) || event.altKey || event.code.startsWith('Bracket')) return;
  const isForPiano = desk.sound.keyboard && !event.ctrlKey && !event.metaKey && pianoKey(event.code) !== undefined;
  if (isForPiano || !commands.press(event)) return;
  event.preventDefault();
  event.stopPropagation();
}
