import { Effect, lengthOf, loops, NONE, NOTE_COUNT, readNote, readSettings, ticksPerNote } from './layout';

/** A place in an sfx. Time is counted in ticks, and the notes are looked up afresh on each. */
export interface Playhead {
  /** `NONE` once it is over. */
  sfx: number;
  tick: number;
  /** The note that played before this one, or `NONE`. After a loop it is not simply the one to the left. */
  previousNote: number;
  /** Whether it has been told to run out of its loop. */
  released: boolean;
}

export function playheadAt(sfx: number, tick = 0): Playhead {
  return { sfx, tick, previousNote: NONE, released: false };
}

export function noteIndex(ram: Uint8Array, head: Playhead): number {
  return Math.floor(head.tick / ticksPerNote(readSettings(ram, head.sfx)));
}

export function startsNote(ram: Uint8Array, head: Playhead): boolean {
  return head.tick % ticksPerNote(readSettings(ram, head.sfx)) === 0;
}

export function isLooping(ram: Uint8Array, head: Playhead): boolean {
  return !head.released && loops(readSettings(ram, head.sfx));
}

export function advance(ram: Uint8Array, head: Playhead): void {
  const settings = readSettings(ram, head.sfx);
  const speed = ticksPerNote(settings);
  head.tick++;
  if (head.tick % speed === 0) head.previousNote = head.tick / speed - 1;
  if (isLooping(ram, head) && head.tick >= settings.loopEnd * speed) head.tick = settings.loopStart * speed;
}

export function isPastEnd(ram: Uint8Array, head: Playhead): boolean {
  return !isLooping(ram, head) && noteIndex(ram, head) >= lengthOf(readSettings(ram, head.sfx));
}

/** Whether anything from here on can be heard. A sound effect gives up its channel as soon as nothing can. */
export function hasMoreToPlay(ram: Uint8Array, head: Playhead): boolean {
  if (isLooping(ram, head)) return true;
  const current = noteIndex(ram, head);
  const end = Math.min(NOTE_COUNT, lengthOf(readSettings(ram, head.sfx)));
  for (let index = current; index < end; index++) {
    const { volume, effect } = readNote(ram, head.sfx, index);
    if (volume > 0 || (index === current && effect === Effect.slide)) return true;
  }
  return false;
}
