import type { Legend } from '../legend';
import { PLAYERS } from './memory-map';
import * as sound from './sound/layout';

function seconds(ticks: number): string {
  return `${Number((ticks / sound.TICK_RATE).toFixed(2))} s`;
}

function describeSfx(sfx: number, rom?: Uint8Array): string | undefined {
  if (sfx < 0 || sfx >= sound.SOUND_COUNT) return `Sounds go from 0 to ${sound.SOUND_COUNT - 1}.`;
  if (!rom) return undefined;
  const notes = Array.from({ length: sound.NOTE_COUNT }, (_, index) => sound.readNote(rom, sound.noteAt(sfx, index)));
  const heard = notes.filter(({ volume }) => volume > 0).length;
  if (heard === 0) return 'Silent.';
  const { envelope, instrument } = sound.readTimbre(rom, sound.soundAt(sfx) + 1);
  const length = (notes.findLastIndex(({ volume }) => volume > 0) + 1) * sound.periodOf(rom, sfx);
  const name = sound.INSTRUMENT_NAMES.at(instrument) ?? 'no known instrument';
  return `${heard} ${heard === 1 ? 'note' : 'notes'} in ${seconds(length)}: ${name}, ${sound.ENVELOPE_NAMES[envelope]}.`;
}

function describeMusic(first: number, rom?: Uint8Array): string | undefined {
  if (first < 0) return 'Stops the music.';
  if (first >= sound.MUSIC_ROWS) return `Rows of music go from 0 to ${sound.MUSIC_ROWS - 1}.`;
  if (!rom) return undefined;
  const ticksOf = (row: number): number => sound.NOTE_COUNT * sound.periodOfRow(rom, row);

  // The music never leaves a row without sounds.
  const rows: number[] = [];
  let next: number | undefined = first;
  for (; next !== undefined && !rows.includes(next) && ticksOf(next) > 0; next = sound.rowAfter(rom, next))
    rows.push(next);
  if (rows.length === 0) return 'Empty.';
  const length = seconds(rows.reduce((sum, row) => sum + ticksOf(row), 0));
  const ending = next !== undefined && rows.includes(next) ? `loops to row ${next}` : 'ends';
  return `${rows.length} ${rows.length === 1 ? 'row' : 'rows'} in ${length}; then it ${ending}.`;
}

export const LEGEND: Legend = {
  players: PLAYERS,
  buttonsRunOn: false,
  keys: new Map(),
  syntax: new Map(),
  describeSfx,
  describeMusic,
};
