import { WAVEFORM_COLORS, WAVEFORM_ICONS } from '../../../editing/sound-looks';
import type { Setting } from '../../../editing/sounds';
import { type Column, DECIMAL } from '../../../editing/tracker';
import * as layout from '../sound/layout';

/** A sound register has seven bits for it. */
const LONGEST_PERIOD = 127;
/** As Raccoon's editor counts them. */
const NOTES_PER_BEAT = 8;
const INSTRUMENT_COLORS = layout.INSTRUMENT_NAMES.map((name) => WAVEFORM_COLORS[name]);
const ENVELOPE_ICONS = [
  'M2 13V4h12v9',
  'M2 13V3l4 5.5h7l1.5 4.5',
  'M1 13l4.5-9h5l4.5 9',
  'M1 13 4.5 3 8 8.5h3.5L15 13',
];

export function periodSetting(sound: number): Setting {
  return {
    kind: 'number',
    label: 'Period',
    doc: `Ticks a note, at ${layout.TICK_RATE} ticks a second`,
    min: layout.TICKS_PER_FRAME,
    max: LONGEST_PERIOD,
    explain: (period) => `${Math.round((60 * layout.TICK_RATE) / NOTES_PER_BEAT / period)} BPM`,
    read: (data) => layout.periodOf(data, sound),
    write: (data, period) => void (data[layout.soundAt(sound)] = period - layout.TICKS_PER_FRAME),
  };
}

function timbreChoice(sound: number, name: keyof layout.Timbre, names: string[]): Omit<Setting, 'label' | 'doc'> {
  const at = layout.soundAt(sound) + 1;
  return {
    kind: 'choice',
    min: 0,
    max: names.length - 1,
    names,
    read: (data) => layout.readTimbre(data, at)[name],
    write: (data, value) => layout.writeTimbre(data, at, { ...layout.readTimbre(data, at), [name]: value }),
  };
}

function instrumentSetting(sound: number): Setting {
  return {
    ...timbreChoice(sound, 'instrument', layout.INSTRUMENT_NAMES),
    label: 'Instrument',
    doc: 'The waveform of all its notes',
    icons: layout.INSTRUMENT_NAMES.map((name) => WAVEFORM_ICONS[name]),
    colors: INSTRUMENT_COLORS,
  };
}

function envelopeSetting(sound: number): Setting {
  return {
    ...timbreChoice(sound, 'envelope', layout.ENVELOPE_NAMES),
    label: 'Envelope',
    doc: 'How each note begins and dies away',
    icons: ENVELOPE_ICONS,
  };
}

export function settingsOf(sound: number): Setting[] {
  return [periodSetting(sound), instrumentSetting(sound), envelopeSetting(sound)];
}

/** The same in every row, for lanes to take their colour from. */
export function instrumentColumn(sound: number): Column {
  const { label, max, read, write } = instrumentSetting(sound);
  return {
    kind: 'digits',
    id: 'instrument',
    label,
    max,
    digits: DECIMAL,
    colors: INSTRUMENT_COLORS,
    read,
    write: (data, _row, instrument) => write(data, instrument),
    isBlank: () => false,
  };
}
