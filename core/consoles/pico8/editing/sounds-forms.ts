// The two things that a sound's bytes can be: notes, or a drawn waveform.
import type { Sound } from '../../../editing/sounds';
import { type Column, HEX } from '../../../editing/tracker';
import { INSTRUMENT_COUNT, lengthOf, readSettings, sfxAddress, WAVE_LENGTH } from '../sound/layout';
import { soundPart } from './sounds-columns';
import { bassSwitchOf, filtersOf, loopOf, timingOf, waveSwitchOf } from './sounds-settings';

/** Flipping this bit turns a signed sample into a height from 0 to 255. */
const MIDDLE = 0x80;

export function notesForm(sound: number): Sound {
  const part = soundPart(sound);
  const [note, instrument, volume, effect] = part.columns;
  const shared = { part, playhead: 0, playedRows: (data: Uint8Array) => lengthOf(readSettings(data, sound)) };
  return {
    part,
    hasTracker: true,
    lanes: [
      { ...shared, label: 'Pitch', column: note, look: 'notes', weight: 5, color: instrument, loop: loopOf(sound) },
      { ...shared, label: 'Volume', column: volume, look: 'bars', weight: 1, color: instrument },
      { ...shared, label: 'Effect', column: effect, look: 'icons', weight: 0, color: effect },
    ],
    settings: [[...timingOf(sound), ...(sound < INSTRUMENT_COUNT ? [waveSwitchOf(sound)] : [])], filtersOf(sound)],
  };
}

export function waveForm(sound: number): Sound {
  const start = sfxAddress(sound);
  const column: Column = {
    kind: 'digits',
    id: 'sample',
    label: 'Sample',
    max: 255,
    digits: HEX,
    cleared: MIDDLE,
    read: (data, row) => data[start + row] ^ MIDDLE,
    write: (data, row, value) => void (data[start + row] = value ^ MIDDLE),
    isBlank: () => false,
  };
  const part = { rows: WAVE_LENGTH, columns: [column] };
  return {
    part,
    hasTracker: false,
    lanes: [{ label: 'Waveform', part, column, look: 'wave', weight: 1, zero: MIDDLE, color: '#00a88e' }],
    settings: [[bassSwitchOf(sound), waveSwitchOf(sound)], filtersOf(sound)],
    keyboard: { max: 63, firstOctave: 0 },
  };
}
