import type { Setting } from '../../../editing/sounds';
import * as layout from '../sound/layout';

/** A sound register has seven bits for it. */
const LONGEST_PERIOD = 127;

export function periodSetting(sound: number): Setting {
  return {
    kind: 'number',
    label: 'Period',
    doc: `Ticks a note, at ${layout.TICK_RATE} ticks a second`,
    min: layout.TICKS_PER_FRAME,
    max: LONGEST_PERIOD,
    read: (data) => layout.periodOf(data, sound),
    write: (data, period) => void (data[layout.soundAt(sound)] = period - layout.TICKS_PER_FRAME),
  };
}

function timbreSetting(sound: number, name: keyof layout.Timbre, label: string, names: string[], doc: string): Setting {
  const at = layout.soundAt(sound) + 1;
  return {
    kind: 'choice',
    label,
    doc,
    min: 0,
    max: names.length - 1,
    names,
    read: (data) => layout.readTimbre(data, at)[name],
    write: (data, value) => layout.writeTimbre(data, at, { ...layout.readTimbre(data, at), [name]: value }),
  };
}

export function settingsOf(sound: number): Setting[][] {
  return [
    [periodSetting(sound)],
    [timbreSetting(sound, 'instrument', 'Instrument', layout.INSTRUMENT_NAMES, 'The waveform of all its notes')],
    [timbreSetting(sound, 'envelope', 'Envelope', layout.ENVELOPE_NAMES, 'How each note begins and dies away')],
  ];
}
