import type { Loop, Setting } from '../../../editing/sounds';
import * as layout from '../sound/layout';

/** In the filters' byte, the console's editor notes here which view it shows. */
const VIEW_BIT = 1;
/** In the loop's start. */
const WAVE_BIT = 0x80;
/** In a drawn waveform's speed. */
const BASS_BIT = 1;
const LONGEST_LOOP = 63;

type Byte = keyof layout.SfxSettings;

function change(data: Uint8Array, sound: number, bytes: Partial<layout.SfxSettings>): void {
  layout.writeSettings(data, sound, { ...layout.readSettings(data, sound), ...bytes });
}

function number(sound: number, byte: Byte, label: string, min: number, max: number, doc: string): Setting {
  return {
    kind: 'number',
    label,
    doc,
    min,
    max,
    read: (data) => layout.readSettings(data, sound)[byte],
    write: (data, value) => change(data, sound, { [byte]: value }),
  };
}

function flag(sound: number, byte: Byte, bit: number, label: string, doc: string): Setting {
  const whole = number(sound, byte, label, 0, 1, doc);
  return {
    ...whole,
    kind: 'switch',
    read: (data) => Number((whole.read(data) & bit) !== 0),
    write: (data, value) => whole.write(data, (whole.read(data) & ~bit) | (value ? bit : 0)),
  };
}

export function timingOf(sound: number): Setting[] {
  return [
    number(sound, 'speed', 'Speed', 1, 255, 'Ticks a note, at about 120 ticks a second'),
    number(
      sound,
      'loopStart',
      'Loop',
      0,
      LONGEST_LOOP,
      'The note that the loop goes back to; with an end of 0, the length',
    ),
    number(sound, 'loopEnd', 'End', 0, LONGEST_LOOP, 'The first note after the loop; 0 for no loop'),
  ];
}

export function filtersOf(sound: number): Setting[] {
  const filter = (name: keyof layout.Filters, max: number, doc: string): Setting => ({
    kind: max === 1 ? 'switch' : 'choice',
    label: name[0].toUpperCase() + name.slice(1),
    doc,
    min: 0,
    max,
    names: ['0', '1', '2'],
    read: (data) => Number(layout.decodeFilters(layout.readSettings(data, sound).filterByte)[name]),
    write(data, value) {
      const { filterByte } = layout.readSettings(data, sound);
      const filters = { ...layout.decodeFilters(filterByte), [name]: max === 1 ? value > 0 : value };
      change(data, sound, { filterByte: layout.encodeFilters(filters) | (filterByte & VIEW_BIT) });
    },
  });
  return [
    filter('noiz', 1, 'Turns the noise instrument into white noise'),
    filter('buzz', 1, 'Gives each waveform a harsher shape'),
    filter('detune', 2, 'Adds a second voice: 1 slightly out of tune, 2 mostly an octave away'),
    filter('reverb', 2, 'Adds an echo: 1 short, 2 longer'),
    filter('dampen', 2, 'Takes off the high end: 1 some, 2 more'),
  ];
}

export function waveSwitchOf(sound: number): Setting {
  const doc = 'Reads this sound as a drawn waveform, for other sounds to use as an instrument';
  return flag(sound, 'loopStart', WAVE_BIT, 'Waveform', doc);
}

export function bassSwitchOf(sound: number): Setting {
  return flag(sound, 'speed', BASS_BIT, 'Bass', 'Plays the waveform an octave down');
}

export function loopOf(sound: number): Loop {
  return {
    read(data) {
      const settings = layout.readSettings(data, sound);
      return layout.loops(settings) ? { start: settings.loopStart, end: settings.loopEnd } : undefined;
    },
    write: (data, rows) => change(data, sound, { loopStart: rows?.start ?? 0, loopEnd: rows?.end ?? 0 }),
  };
}
