// How sound effects and music patterns are stored. Every function here takes RAM or a cart's ROM alike.
import { MUSIC, SFX } from '../memory-map';

export const SFX_SIZE = 68;
export const SFX_COUNT = 64;
export const PATTERN_COUNT = 64;
export const NOTE_COUNT = 32;
export const CHANNEL_COUNT = 4;
/** The first sounds can be the instruments of others. */
export const INSTRUMENT_COUNT = 8;
export const WAVE_LENGTH = 64;
/** Stands where the number of an sfx or a pattern would. */
export const NONE = -1;

export const Waveform = {
  triangle: 0,
  tiltedSaw: 1,
  saw: 2,
  square: 3,
  pulse: 4,
  organ: 5,
  noise: 6,
  phaser: 7,
} as const;

export const Effect = {
  none: 0,
  slide: 1,
  vibrato: 2,
  drop: 3,
  fadeIn: 4,
  fadeOut: 5,
  fastArpeggio: 6,
  slowArpeggio: 7,
} as const;

export interface Note {
  /** Semitones above C0, up to 63. */
  readonly pitch: number;
  /** A `Waveform`, or if `custom` the sfx that serves as the instrument. */
  readonly instrument: number;
  readonly custom: boolean;
  /** 0 to 7. */
  readonly volume: number;
  readonly effect: number;
}

/** `detune`, `reverb` and `dampen` go from 0 to 2. */
export interface Filters {
  readonly noiz: boolean;
  readonly buzz: boolean;
  readonly detune: number;
  readonly reverb: number;
  readonly dampen: number;
}

/** The four bytes after an sfx's notes. */
export interface SfxSettings {
  /** See `decodeFilters`. Bit 0 is the editor's view. */
  readonly filterByte: number;
  /** Ticks a note. */
  readonly speed: number;
  readonly loopStart: number;
  readonly loopEnd: number;
}

interface Pattern {
  /** For each channel, an sfx or `NONE`. */
  readonly parts: readonly number[];
  readonly loopStart: boolean;
  readonly loopBack: boolean;
  readonly stop: boolean;
}

export function sfxAddress(sfx: number): number {
  return SFX + sfx * SFX_SIZE;
}

export function readNote(memory: Uint8Array, sfx: number, index: number): Note {
  const at = sfxAddress(sfx) + index * 2;
  const bits = memory[at] | (memory[at + 1] << 8);
  return {
    pitch: bits & 63,
    instrument: (bits >> 6) & 7,
    volume: (bits >> 9) & 7,
    effect: (bits >> 12) & 7,
    custom: bits >= 0x8000,
  };
}

export function writeNote(memory: Uint8Array, sfx: number, index: number, note: Note): void {
  const at = sfxAddress(sfx) + index * 2;
  const bits = (note.pitch & 63) | ((note.instrument & 7) << 6) | ((note.volume & 7) << 9) | ((note.effect & 7) << 12);
  memory[at] = bits;
  memory[at + 1] = (bits >> 8) | (note.custom ? 0x80 : 0);
}

export function readSettings(memory: Uint8Array, sfx: number): SfxSettings {
  const at = sfxAddress(sfx) + NOTE_COUNT * 2;
  return { filterByte: memory[at], speed: memory[at + 1], loopStart: memory[at + 2], loopEnd: memory[at + 3] };
}

export function writeSettings(memory: Uint8Array, sfx: number, settings: SfxSettings): void {
  const { filterByte, speed, loopStart, loopEnd } = settings;
  memory.set([filterByte, speed, loopStart, loopEnd], sfxAddress(sfx) + NOTE_COUNT * 2);
}

/** Two flag bits, and above them three digits in base 3. */
export function decodeFilters(byte: number): Filters {
  const digits = byte >> 3;
  return {
    noiz: (byte & 2) !== 0,
    buzz: (byte & 4) !== 0,
    detune: digits % 3,
    reverb: Math.floor(digits / 3) % 3,
    dampen: Math.floor(digits / 9) % 3,
  };
}

export function encodeFilters({ noiz, buzz, detune, reverb, dampen }: Filters): number {
  return (noiz ? 2 : 0) | (buzz ? 4 : 0) | ((detune + 3 * reverb + 9 * dampen) << 3);
}

export function ticksPerNote(settings: SfxSettings): number {
  return Math.max(1, settings.speed);
}

export function loops(settings: SfxSettings): boolean {
  return settings.loopEnd > settings.loopStart;
}

/** In notes. A loop start with no loop end is a length, which may be more than the notes there are. */
export function lengthOf(settings: SfxSettings): number {
  return settings.loopEnd === 0 && settings.loopStart > 0 ? settings.loopStart : NOTE_COUNT;
}

/** Whether the bytes of the notes are instead `WAVE_LENGTH` signed samples of a drawn waveform. */
export function isDrawnWave(settings: SfxSettings): boolean {
  return (settings.loopStart & 0x80) !== 0;
}

/** Only the sounds that can be instruments can be drawn waveforms. */
export function isWaveInstrument(memory: Uint8Array, sfx: number): boolean {
  return sfx < INSTRUMENT_COUNT && isDrawnWave(readSettings(memory, sfx));
}

/** Whether a drawn waveform sounds an octave down. */
export function isBassWave(settings: SfxSettings): boolean {
  return (settings.speed & 1) !== 0;
}

export function readPattern(memory: Uint8Array, pattern: number): Pattern {
  const at = MUSIC + pattern * CHANNEL_COUNT;
  const bytes = [...memory.subarray(at, at + CHANNEL_COUNT)];
  const [loopStart, loopBack, stop] = bytes.map((byte) => byte >= 0x80);
  return { parts: bytes.map((byte) => (byte & 0x40 ? NONE : byte & 63)), loopStart, loopBack, stop };
}
