import { type Column, DECIMAL, HEX, type Part } from '../../../editing/tracker';
import { type Note, NOTE_COUNT, readNote, writeNote } from '../sound/layout';

/** The instruments from this one on are the first sounds, as in a cart's text. */
export const FIRST_CUSTOM = 8;

const WAVEFORMS = ['triangle', 'tilted saw', 'saw', 'square', 'pulse', 'organ', 'noise', 'phaser'];
const INSTRUMENTS = [...WAVEFORMS, ...WAVEFORMS.map((_, sound) => `sound ${sound}`)];
/** The console's hues for the waveforms, darkened where they would vanish on white. */
const WAVEFORM_COLORS = ['#ff2d62', '#f59300', '#c9b200', '#12b83e', '#29a0ff', '#9a86c4', '#ff77a8', '#cf946b'];
const CUSTOM_COLORS = ['#00a88e', '#00b3c7', '#5f9e1f', '#3f8fa8', '#7a9cf5', '#b06be0', '#d95fc8', '#8d9aa0'];
const EFFECTS = ['none', 'slide', 'vibrato', 'drop', 'fade in', 'fade out', 'fast arpeggio', 'slow arpeggio'];
const WAVEFORM_ICONS = [
  'M1 12 4.5 4 8 12l3.5-8L15 12',
  'M1 12 6.5 4 8 12l5.5-8L15 12',
  'M1 12 8 4v8l7-8v8',
  'M1.5 11.5v-7H8v7h6.5v-7',
  'M1 11.5h2.5v-7h3v7H15',
  'M1 12 4.5 4 8 12l3.5-4L15 12',
  'M1 8l2-4 1.5 8L6 6l2 4 1.5-7L11 13l2-7 2 3',
  'M1 8l2-5 2 10L7 5l2 6 2-4 2 2 2-1',
];
const EFFECT_ICONS = [
  'M6 8h4',
  'M1 12h4l6-8h4',
  'M1 8q1.75-6 3.5 0T8 8t3.5 0T15 8',
  'M2 3.5q9 0 10 10m-3-3 3 3 2.5-3.5',
  'M14 4 2 8l12 4',
  'M2 4l12 4-12 4',
  'M1 12.5h2m0-4h2m0-4h2m1 8h2m0-4h2m0-4h2',
  'M1 12.5h4m1-4h4m1-4h4',
];

export function soundPart(sound: number): Part {
  const isFaint = (data: Uint8Array, row: number): boolean => readNote(data, sound, row).volume === 0;
  const cells = (
    get: (note: Note) => number,
    put: (value: number) => Partial<Note>,
  ): Pick<Column, 'read' | 'write' | 'isBlank'> => ({
    read: (data, row) => get(readNote(data, sound, row)),
    write: (data, row, value) => writeNote(data, sound, row, { ...readNote(data, sound, row), ...put(value) }),
    isBlank: (data, row) => isFaint(data, row) && get(readNote(data, sound, row)) === 0,
  });
  const plain = (name: 'pitch' | 'volume' | 'effect'): ReturnType<typeof cells> =>
    cells(
      (note) => note[name],
      (value) => ({ [name]: value }),
    );
  const columns: Column[] = [
    { kind: 'note', id: 'note', label: 'Note', max: 63, firstOctave: 0, ...plain('pitch') },
    {
      kind: 'digits',
      id: 'instrument',
      label: 'Instrument',
      max: 15,
      digits: HEX,
      names: INSTRUMENTS,
      icons: WAVEFORM_ICONS,
      colors: [...WAVEFORM_COLORS, ...CUSTOM_COLORS],
      pen: 0,
      ...cells(
        ({ instrument, custom }) => instrument + (custom ? FIRST_CUSTOM : 0),
        (value) => ({ instrument: value % FIRST_CUSTOM, custom: value >= FIRST_CUSTOM }),
      ),
    },
    { kind: 'digits', id: 'volume', label: 'Volume', max: 7, digits: DECIMAL, pen: 5, ...plain('volume') },
    {
      kind: 'digits',
      id: 'effect',
      label: 'Effect',
      max: 7,
      digits: DECIMAL,
      names: EFFECTS,
      icons: EFFECT_ICONS,
      colors: ['#b06be0'],
      pen: 0,
      ...plain('effect'),
      isBlank: (data, row) => readNote(data, sound, row).effect === 0,
    },
  ];
  return { rows: NOTE_COUNT, columns, isFaint };
}
