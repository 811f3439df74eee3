import { EFFECT_COLOR, EFFECT_ICONS, WAVEFORM_COLORS, WAVEFORM_ICONS } from '../../../editing/sound-looks';
import { type Column, DECIMAL, HEX, type Part } from '../../../editing/tracker';
import { type Note, NOTE_COUNT, readNote, writeNote } from '../sound/layout';

/** The instruments from this one on are the first sounds, as in a cart's text. */
const FIRST_CUSTOM = 8;

const WAVEFORMS = ['triangle', 'tilted saw', 'saw', 'square', 'pulse', 'organ', 'noise', 'phaser'];
const INSTRUMENTS = [...WAVEFORMS, ...WAVEFORMS.map((_, sound) => `sound ${sound}`)];
const CUSTOM_COLORS = ['#00a88e', '#00b3c7', '#5f9e1f', '#3f8fa8', '#7a9cf5', '#b06be0', '#d95fc8', '#8d9aa0'];
const EFFECTS = ['none', 'slide', 'vibrato', 'drop', 'fade in', 'fade out', 'fast arpeggio', 'slow arpeggio'];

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
      icons: WAVEFORMS.map((name) => WAVEFORM_ICONS[name]),
      colors: [...WAVEFORMS.map((name) => WAVEFORM_COLORS[name]), ...CUSTOM_COLORS],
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
      icons: EFFECTS.map((name) => EFFECT_ICONS[name]),
      colors: [EFFECT_COLOR],
      pen: 0,
      ...plain('effect'),
      isBlank: (data, row) => readNote(data, sound, row).effect === 0,
    },
  ];
  return { rows: NOTE_COUNT, columns, isFaint };
}
