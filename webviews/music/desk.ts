import { useLayoutEffect } from 'preact/hooks';
import type { Slot, StepRange } from '../../core/editing/arranging';
import { clamp } from '../../core/editing/grid';
import type { Lane, Music, StepPlace } from '../../core/editing/music';
import { MUSIC_KEYS, type MusicAction, type MusicKeys } from '../../core/editing/music-keys';
import { NO_PART, type Score } from '../../core/editing/score';
import { songAt, type Song, songsOf } from '../../core/editing/songs';
import type { CartStore } from '../ui/editor/cart-store';
import type { KeyBindings } from '../ui/editor/keys';
import { type TrackerState, useTracker } from '../ui/editor/tracker/state';
import { useViewState } from '../ui/editor/view-state';

/** The chosen step, and the other end of the selected ones. */
interface Chosen extends StepPlace {
  readonly anchor: number;
}

export const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** What is open in the editor, as of one drawing of the page. The tracker's cursor also chooses the channel. */
export class Desk {
  readonly music: Music;
  readonly score: Score;
  readonly songs: readonly Song[];
  readonly lanes: readonly Lane[];
  readonly keys: MusicKeys;

  constructor(
    readonly cart: CartStore,
    readonly tracker: TrackerState,
    readonly place: Chosen,
    private readonly choose: (place: Chosen) => void,
  ) {
    this.music = cart.console.editing.music;
    this.score = this.music.score(cart.data, place.bank);
    this.songs = songsOf(this.score, place.track);
    this.lanes = this.music.lanes(cart.data, place);
    this.keys = { ...MUSIC_KEYS, ...this.music.keys };
  }

  get range(): StepRange {
    const { track, step, anchor } = this.place;
    return { track, first: Math.min(step, anchor), last: Math.max(step, anchor) };
  }

  get slot(): Slot {
    const channel = Math.floor(this.tracker.selection.cursor.column / this.laneWidth);
    return { track: this.place.track, step: this.place.step, channel };
  }

  get part(): number {
    return this.partOn(this.slot.channel);
  }

  get row(): number {
    return clamp(this.tracker.selection.cursor.row, 0, this.music.rows(this.cart.data, this.place) - 1);
  }

  get song(): Song | undefined {
    return songAt(this.songs, this.place.step);
  }

  private get laneWidth(): number {
    return this.lanes[0].grid.columns.length;
  }

  partOn(channel: number): number {
    return this.score.step(this.place.track, this.place.step).parts[channel];
  }

  /** Selects one step, unless an anchor is given. */
  goTo(to: Partial<Chosen>): void {
    const { trackCount, stepCount } = this.score.shape;
    const { bank, track, step } = { ...this.place, ...to };
    this.choose({
      bank: clamp(bank, 0, this.cart.console.editing.bankCount - 1),
      track: clamp(track, 0, trackCount - 1),
      step: clamp(step, 0, stepCount - 1),
      anchor: clamp(to.anchor ?? step, 0, stepCount - 1),
    });
  }

  goToChannel(channel: number): void {
    if (channel === this.slot.channel) return;
    const cursor = { row: this.row, column: clamp(channel, 0, this.lanes.length - 1) * this.laneWidth };
    this.tracker.set({ selection: { anchor: cursor, cursor } });
  }

  /** One step of undo. What the change throws is shown. */
  change(change: (score: Score) => void): void {
    this.cart.notify(undefined);
    this.cart.attempt(() => this.cart.edit(() => change(this.score)));
  }

  soundOf(part: number): number | undefined {
    return part === NO_PART ? undefined : this.music.soundAt(this.cart.data, this.place.bank, part, this.row);
  }

  openSound(part = this.part): void {
    const { cart, place } = this;
    const item = this.soundOf(part);
    if (item === undefined) return;
    cart.attempt(() => cart.host.call('openEditor', { kind: 'sfx', subject: { bank: place.bank, item } }));
  }

  keyOf(action: MusicAction): string | undefined {
    return this.keys[action].at(0);
  }

  /** Puts actions under this console's keys. */
  bind(actions: Partial<Record<MusicAction, () => void>>): KeyBindings {
    const entries = Object.entries(actions) as [MusicAction, () => void][];
    return Object.fromEntries(entries.flatMap(([action, run]) => this.keys[action].map((key) => [key, run])));
  }
}

export function useDesk(cart: CartStore): Desk {
  const [place, choose] = useViewState<Chosen>('place', { bank: 0, track: 0, step: 0, anchor: 0 });
  const desk = new Desk(cart, useTracker(), place, choose);
  useLayoutEffect(() => {
    const { bank = place.bank, item } = cart.subject ?? {};
    if (item !== undefined) desk.goTo({ bank, track: 0, step: 0, [desk.music.startsBy]: item });
    else if (bank !== place.bank) desk.goTo({ bank });
  }, [cart.subject]);
  return desk;
}
