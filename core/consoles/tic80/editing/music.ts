import type { Music, Setting, StepPlace } from '../../../editing/music';
import * as sound from '../sound/layout';
import { MusicAudition } from './music-audition';
import { explainRow, patternPart } from './music-columns';
import { Tic80Score } from './music-score';
import { SOUNDS } from './sounds';

const NOTE_SECONDS = 0.3;

/** The ranges are those of the console's editor. */
function setting(name: keyof sound.TrackSettings, label: string, min: number, max: number, title: string): Setting {
  return {
    label,
    title,
    min,
    max,
    read: (data, bank, track) => sound.readTrack(sound.soundInBank(data, bank), track)[name],
    write(data, bank, track, value) {
      const view = sound.soundInBank(data, bank);
      sound.writeTrack(view, track, { ...sound.readTrack(view, track), [name]: value });
    },
  };
}

function rowsOf(data: Uint8Array, { bank, track }: StepPlace): number {
  return Math.max(1, sound.readTrack(sound.soundInBank(data, bank), track).rows);
}

const rowOf = (data: Uint8Array, bank: number, pattern: number, row: number): sound.Row =>
  sound.readRow(sound.soundInBank(data, bank), pattern, row);

export const MUSIC: Music = {
  startsBy: 'track',
  marks: [],
  trackSettings: [
    setting('tempo', 'Tempo', 40, 250, 'Beats a minute, at speed 6'),
    setting('speed', 'Speed', 1, 31, 'Ticks a row, at tempo 150'),
    setting('rows', 'Rows', 16, sound.PATTERN_ROWS, 'How many rows of each pattern the track plays'),
  ],
  partSettings: [],
  canSustain: true,
  keys: {
    playSong: ['Space'],
    playStep: ['Shift+Space'],
    playRow: ['Shift+Enter'],
    loopStep: ['Enter'],
    previousStep: ['Ctrl+Left'],
    nextStep: ['Ctrl+Right'],
    previousPart: ['-'],
    nextPart: ['+', '='],
    pianoDown: ['Shift+Z'],
    pianoUp: ['Shift+X'],
    previousSound: ['Ctrl+Down'],
    nextSound: ['Ctrl+Up'],
    pullRowsUp: ['Backspace'],
  },
  score: (data, bank) => new Tic80Score(data, bank),
  rows: rowsOf,
  lanes: (data, place) =>
    sound.readFrame(sound.soundInBank(data, place.bank), place.track, place.step).map((pattern) => ({
      grid: { ...patternPart(place.bank, pattern), isOff: pattern === sound.NONE || pattern >= sound.PATTERN_COUNT },
      played: rowsOf(data, place),
    })),
  explain: (data, bank, pattern, row, column) => explainRow(rowOf(data, bank, pattern, row), column),

  soundAt(data, bank, pattern, row) {
    const notes = Array.from({ length: sound.PATTERN_ROWS }, (_, index) => rowOf(data, bank, pattern, index));
    const isNote = ({ note }: sound.Row): boolean => typeof note === 'number';
    return (notes.slice(0, row + 1).findLast(isNote) ?? notes.find(isNote))?.sfx;
  },

  auditionRow(data, bank, pattern, row) {
    const { note, sfx } = rowOf(data, bank, pattern, row);
    return typeof note === 'number' ? SOUNDS.audition(data, bank, sfx, { note, seconds: NOTE_SECONDS }) : undefined;
  },
  audition: (data, cue) => new MusicAudition(data, cue),
};
