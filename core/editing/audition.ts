import type { SoundFormat } from '../machine/machine';
import { encodeWav } from '../media/wav';

/** A file stops here even if the sound has neither ended nor looped. */
export const LONGEST_WAV_SECONDS = 20 * 60;
/** Less than 16 bits can hold. */
const INAUDIBLE = 2 ** -17;

/** Something that the machine's own synthesiser plays from an editor's bytes, which it reads afresh as it goes. */
export interface Audition<Position> {
  readonly format: SoundFormat;
  /** Where the samples last rendered come from; nothing once only an echo is left. */
  readonly position: Position | undefined;
  /** What is to come: more of the first time through, a repeat, or nothing. */
  readonly state: 'playing' | 'looped' | 'ended';
  /** The next tick or frame of sound, channels interleaved. Valid until the next call. */
  render(): Float32Array;
  /** Lets it run out of its loop. */
  release?(): void;
}

export function isSilent(samples: Float32Array): boolean {
  return samples.every((sample) => Math.abs(sample) < INAUDIBLE);
}

/** All of it until it ends or first loops, a tick or frame at a time. */
export function renderOnce(audition: Audition<unknown>): Float32Array[] {
  const { sampleRate, channels } = audition.format;
  const chunks: Float32Array[] = [];
  for (let left = LONGEST_WAV_SECONDS * sampleRate * channels; left > 0 && audition.state === 'playing';) {
    const samples = audition.render();
    chunks.push(samples.slice());
    left -= samples.length;
  }
  return chunks;
}

export function wavOf(audition: Audition<unknown>): Uint8Array {
  return encodeWav(renderOnce(audition), audition.format);
}
