// What the sequencer, or the cart itself, tells the synthesiser for one frame.
import { FREE, PCM, PERSISTENT, SOUND_REGISTERS, STEREO_VOLUME, WAVEFORMS } from '../memory-map';
import { WAVE_SIZE } from './layout';

const REGISTER_SIZE = 2 + WAVE_SIZE;

export interface Tone {
  /** In hertz. Only 12 bits are stored. */
  readonly frequency: number;
  readonly volume: number;
  readonly left: number;
  readonly right: number;
  readonly wave: Uint8Array;
}

export function clearRegisters(ram: Uint8Array): void {
  ram.fill(0, SOUND_REGISTERS, WAVEFORMS).fill(0, PCM, FREE).fill(0xff, STEREO_VOLUME, PERSISTENT);
}

export function readTone(ram: Uint8Array, channel: number): Tone {
  const at = SOUND_REGISTERS + channel * REGISTER_SIZE;
  const stereo = ram[STEREO_VOLUME + channel];
  return {
    frequency: ram[at] | ((ram[at + 1] & 15) << 8),
    volume: ram[at + 1] >> 4,
    left: stereo & 15,
    right: stereo >> 4,
    wave: ram.subarray(at + 2, at + REGISTER_SIZE),
  };
}

export function writeTone(ram: Uint8Array, channel: number, { frequency, volume, left, right, wave }: Tone): void {
  const at = SOUND_REGISTERS + channel * REGISTER_SIZE;
  ram[at] = frequency;
  ram[at + 1] = ((frequency >> 8) & 15) | (volume << 4);
  ram.set(wave, at + 2);
  ram[STEREO_VOLUME + channel] = left | (right << 4);
}
