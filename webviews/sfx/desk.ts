import { useLayoutEffect, useState } from 'preact/hooks';
import { clamp } from '../../core/editing/grid';
import { OCTAVE } from '../../core/editing/piano';
import type { Scale } from '../../core/editing/scales';
import type { ShelfRange } from '../../core/editing/shelf';
import type { Sound, SoundPosition, Sounds } from '../../core/editing/sounds';
import { selectionAt } from '../../core/editing/tracker';
import { type CartStore, useCart } from '../ui/editor/cart-store';
import { type Playback, usePlayback } from '../ui/editor/playback';
import { TrackerCommands, type TrackerSubject } from '../ui/editor/tracker/commands';
import { type TrackerState, useTracker } from '../ui/editor/tracker/state';
import { useViewState } from '../ui/editor/view-state';

/** How long a note is heard when it is typed or drawn. */
const NOTE_SECONDS = 0.2;

export type Snapping = Scale & { readonly isOn: boolean };

/** The sound being edited, and all that the parts of the page share. */
export interface Desk {
  readonly cart: CartStore;
  readonly sounds: Sounds;
  readonly bank: number;
  readonly index: number;
  readonly sound: Sound;
  /** The sounds that are selected in the overview. `index` is one of its ends. */
  readonly range: ShelfRange;
  readonly tracker: TrackerState;
  readonly grid: TrackerSubject;
  readonly commands: TrackerCommands;
  readonly playback: Playback<SoundPosition>;
  readonly snapping: Snapping;
  /** The shared waveform being edited. */
  readonly wave: number;
  /** Selects the sounds from `anchor` to `index`, and edits the latter. */
  open(index: number, anchor?: number, bank?: number): void;
  setSnapping(snapping: Snapping): void;
  setWave(wave: number): void;
  hearRow(row: number): void;
}

export function useDesk(cart: CartStore): Desk {
  useCart(cart);
  const { sounds, bankCount } = cart.console.editing;
  const [{ bank, index }, setPlace] = useViewState('sound', { bank: 0, index: 0 });
  const [anchor, setAnchor] = useState(index);
  const [snapping, setSnapping] = useViewState<Snapping>('snapping', { root: 0, kind: 0, isOn: false });
  const [wave, setWave] = useViewState('wave', 0);
  const tracker = useTracker();
  const [playback, notes] = [usePlayback<SoundPosition>(), usePlayback<SoundPosition>()];
  const sound = sounds.sound(cart.data, bank, index);

  function open(wanted: number, from = wanted, wantedBank = bank): void {
    const next = { bank: clamp(wantedBank, 0, bankCount - 1), index: clamp(wanted, 0, sounds.count - 1) };
    setPlace(next);
    setAnchor(clamp(from, 0, sounds.count - 1));
  }

  function hearRow(row: number): void {
    if (sound.keyboard || playback.isPlaying) return;
    notes.play(sounds.audition(cart.data, bank, index, { from: row, rows: 1, seconds: NOTE_SECONDS }));
  }

  useLayoutEffect(() => {
    if (cart.subject) open(cart.subject.item ?? index, undefined, cart.subject.bank ?? 0);
  }, [cart.subject]);

  // Another sound, or the same one in another form.
  useLayoutEffect(() => {
    playback.stop();
    tracker.set({ selection: selectionAt(tracker.selection.cursor) });
    const waves = sound.lanes.find(({ picksWaves }) => picksWaves);
    if (waves) setWave(waves.column.read(cart.data, 0));
    const base = sound.keyboard?.base?.read(cart.data);
    if (base !== undefined && !sounds.isEmpty(cart.data, bank, index))
      tracker.set({ octave: Math.floor(base / OCTAVE) });
  }, [bank, index, sound.hasTracker]);

  const grid: TrackerSubject = {
    cart,
    parts: [sound.part],
    state: tracker,
    highestNote: sound.keyboard?.max,
    onHear: (_part, row) => hearRow(row),
  };
  const range = { bank, first: Math.min(anchor, index), last: Math.max(anchor, index) };
  const commands = new TrackerCommands(grid);
  return {
    cart,
    sounds,
    bank,
    index,
    sound,
    range,
    tracker,
    grid,
    commands,
    playback,
    snapping,
    wave,
    open,
    setSnapping,
    setWave,
    hearRow,
  };
}
