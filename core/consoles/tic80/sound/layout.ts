// How waveforms, sound effects, patterns and tracks are stored (facts from TIC-80's source).
import { BANK, bytesOf, type BankPart } from '../banks';

export const CHANNEL_COUNT = 4;
export const MAX_VOLUME = 15;
export const WAVE_COUNT = 16;
export const WAVE_STEPS = 32;
export const WAVE_SIZE = WAVE_STEPS / 2;
export const SFX_COUNT = 64;
export const SFX_STEPS = 30;
export const PATTERN_COUNT = 60;
export const PATTERN_ROWS = 64;
export const ROWS_PER_BEAT = 4;
export const TRACK_COUNT = 8;
export const TRACK_FRAMES = 16;
export const DEFAULT_TEMPO = 150;
const DEFAULT_SPEED = 6;
export const OCTAVE = 12;
/** Stands where the number of an sfx, a pattern or a track would. */
export const NONE = -1;

const SFX_SIZE = SFX_STEPS * 2 + 6;
const ROW_SIZE = 3;
const FRAME_SIZE = 3;
const TRACK_SIZE = TRACK_FRAMES * FRAME_SIZE + 3;
/** A row's first four bits: 0 for nothing, 1 for a stop, and from 4 on a note. */
const [STOP, TOUCH, FIRST_NOTE] = [1, 2, 4];

/** Views of the four kinds of sound data, in RAM or in one of a cart's banks. */
export type SoundData = Readonly<Record<'waveforms' | 'sfx' | 'patterns' | 'tracks', Uint8Array>>;

function soundData(view: (part: BankPart) => Uint8Array): SoundData {
  return {
    waveforms: view(BANK.waveforms),
    sfx: view(BANK.sfx),
    patterns: view(BANK.patterns),
    tracks: view(BANK.tracks),
  };
}

export function soundInRam(ram: Uint8Array): SoundData {
  return soundData(({ address, size }) => ram.subarray(address, address + size));
}

export function soundInBank(rom: Uint8Array, bank: number): SoundData {
  return soundData((part) => bytesOf(rom, bank, part));
}

/** The low `width` bits as a number in two's complement. */
export const signed = (bits: number, width: number): number => (bits << (32 - width)) >> (32 - width);
const nibbles = (low: number, high: number): number => (low & 15) | ((high & 15) << 4);

/** The bytes of a waveform: two steps in each, the earlier one in the low bits. */
export function waveBytes({ waveforms }: SoundData, wave: number): Uint8Array {
  return waveforms.subarray(wave * WAVE_SIZE, (wave + 1) * WAVE_SIZE);
}

/** 32 heights from 0 to 15. */
export function readWave(data: SoundData, wave: number): number[] {
  return [...waveBytes(data, wave)].flatMap((byte) => [byte & 15, byte >> 4]);
}

export function writeWave(data: SoundData, wave: number, heights: readonly number[]): void {
  const bytes = waveBytes(data, wave);
  bytes.set(bytes.map((_, index) => nibbles(heights[index * 2], heights[index * 2 + 1])));
}

/** In the order in which their loops and positions are stored. */
export const ENVELOPES = ['wave', 'volume', 'chord', 'pitch'] as const;
export type Envelope = (typeof ENVELOPES)[number];

/** `volume` is 15 at its loudest, `chord` is 0 to 15 semitones, and `pitch` is -8 to 7 Hz. */
export type SfxStep = Readonly<Record<Envelope, number>>;

/** With a size of 0 the envelope stays on its last step. */
export interface Loop {
  readonly start: number;
  readonly size: number;
}

export interface SfxSettings {
  /** What `sfx` plays if it is given none, in semitones above the lowest C. */
  readonly note: number;
  /** -4 to 3. */
  readonly speed: number;
  /** The pitch envelope counts 16 Hz a unit. */
  readonly widePitch: boolean;
  readonly chordDown: boolean;
  readonly muteLeft: boolean;
  readonly muteRight: boolean;
  readonly loops: Readonly<Record<Envelope, Loop>>;
}

export function readStep({ sfx }: SoundData, index: number, step: number): SfxStep {
  const at = index * SFX_SIZE + step * 2;
  return {
    volume: MAX_VOLUME - (sfx[at] & 15),
    wave: sfx[at] >> 4,
    chord: sfx[at + 1] & 15,
    pitch: signed(sfx[at + 1] >> 4, 4),
  };
}

export function writeStep(
  { sfx }: SoundData,
  index: number,
  step: number,
  { volume, wave, chord, pitch }: SfxStep,
): void {
  sfx.set([nibbles(MAX_VOLUME - volume, wave), nibbles(chord, pitch)], index * SFX_SIZE + step * 2);
}

export function readSettings({ sfx }: SoundData, index: number): SfxSettings {
  const at = index * SFX_SIZE + SFX_STEPS * 2;
  const loop = (order: number): Loop => ({ start: sfx[at + 2 + order] & 15, size: sfx[at + 2 + order] >> 4 });
  return {
    note: (sfx[at] & 7) * OCTAVE + (sfx[at + 1] & 15),
    speed: signed(sfx[at] >> 4, 3),
    widePitch: (sfx[at] & 0x08) !== 0,
    chordDown: (sfx[at] & 0x80) !== 0,
    muteLeft: (sfx[at + 1] & 0x10) !== 0,
    muteRight: (sfx[at + 1] & 0x20) !== 0,
    loops: { wave: loop(0), volume: loop(1), chord: loop(2), pitch: loop(3) },
  };
}

/** Octave and semitone. The semitone has room for 15, so a stored note can lie a little past the top octave. */
function splitNote(note: number): [number, number] {
  const octave = Math.min(Math.floor(note / OCTAVE), 7);
  return [octave, note - octave * OCTAVE];
}

/** Keeps the two bits that mean nothing. */
export function writeSettings({ sfx }: SoundData, index: number, settings: SfxSettings): void {
  const at = index * SFX_SIZE + SFX_STEPS * 2;
  const { speed, widePitch, chordDown, muteLeft, muteRight, loops } = settings;
  const [octave, semitone] = splitNote(settings.note);
  sfx[at] = octave | (widePitch ? 0x08 : 0) | ((speed & 7) << 4) | (chordDown ? 0x80 : 0);
  sfx[at + 1] = semitone | (muteLeft ? 0x10 : 0) | (muteRight ? 0x20 : 0) | (sfx[at + 1] & 0xc0);
  sfx.set(
    ENVELOPES.map((name) => nibbles(loops[name].start, loops[name].size)),
    at + 2,
  );
}

/** By their stored number. */
export const COMMANDS = ['none', 'volume', 'chord', 'jump', 'slide', 'pitch', 'vibrato', 'delay'] as const;

export interface Row {
  /** Semitones above the lowest C. The console's editor never writes `touch`, which only ends a slide. */
  readonly note: number | 'none' | 'stop' | 'touch';
  readonly sfx: number;
  readonly command: (typeof COMMANDS)[number];
  /** The command's two hex digits. */
  readonly x: number;
  readonly y: number;
}

/** Patterns count from 0 here, and from 1 in the console's editor. */
export function readRow({ patterns }: SoundData, pattern: number, row: number): Row {
  const at = (pattern * PATTERN_ROWS + row) * ROW_SIZE;
  const [first, second, third] = [patterns[at], patterns[at + 1], patterns[at + 2]];
  const key = first & 15;
  const marker = key === 0 ? 'none' : key === STOP ? 'stop' : 'touch';
  return {
    note: key >= FIRST_NOTE ? (third >> 5) * OCTAVE + key - FIRST_NOTE : marker,
    sfx: ((second >> 7) << 5) | (third & 31),
    command: COMMANDS[(second >> 4) & 7],
    x: first >> 4,
    y: second & 15,
  };
}

export function writeRow(
  { patterns }: SoundData,
  pattern: number,
  row: number,
  { note, sfx, command, x, y }: Row,
): void {
  const [octave, semitone] = splitNote(typeof note === 'number' ? note : 0);
  const key = typeof note === 'number' ? FIRST_NOTE + semitone : { none: 0, stop: STOP, touch: TOUCH }[note];
  patterns.set(
    [nibbles(key, x), nibbles(y, COMMANDS.indexOf(command) | ((sfx >> 5) << 3)), (sfx & 31) | (octave << 5)],
    (pattern * PATTERN_ROWS + row) * ROW_SIZE,
  );
}

/** For each channel, a pattern or `NONE`. */
export function readFrame({ tracks }: SoundData, track: number, frame: number): number[] {
  const at = track * TRACK_SIZE + frame * FRAME_SIZE;
  const bits = tracks[at] | (tracks[at + 1] << 8) | (tracks[at + 2] << 16);
  return Array.from({ length: CHANNEL_COUNT }, (_, channel) => ((bits >> (channel * 6)) & 63) - 1);
}

export function writeFrame({ tracks }: SoundData, track: number, frame: number, patterns: readonly number[]): void {
  const bits = patterns.reduce((sum, pattern, channel) => sum | ((pattern + 1) << (channel * 6)), 0);
  tracks.set([bits, bits >> 8, bits >> 16], track * TRACK_SIZE + frame * FRAME_SIZE);
}

export interface TrackSettings {
  /** Beats a minute, at the default speed. */
  readonly tempo: number;
  /** How much of each pattern is played. */
  readonly rows: number;
  /** Frames a row, at the default tempo. */
  readonly speed: number;
}

export function readTrack({ tracks }: SoundData, track: number): TrackSettings {
  const at = track * TRACK_SIZE + TRACK_FRAMES * FRAME_SIZE;
  return {
    tempo: DEFAULT_TEMPO + signed(tracks[at], 8),
    rows: PATTERN_ROWS - (tracks[at + 1] & 255),
    speed: DEFAULT_SPEED + signed(tracks[at + 2], 8),
  };
}

export function writeTrack({ tracks }: SoundData, track: number, { tempo, rows, speed }: TrackSettings): void {
  tracks.set(
    [tempo - DEFAULT_TEMPO, PATTERN_ROWS - rows, speed - DEFAULT_SPEED],
    track * TRACK_SIZE + TRACK_FRAMES * FRAME_SIZE,
  );
}
