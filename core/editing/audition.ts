import type { SoundFormat } from '../machine/machine';
import { encodeWav } from '../media/wav';

/** A file stops here even if the sound has neither ended nor looped. */
const LONGEST_WAV_SECONDS = 20 * 60;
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

/** Starts anew each time that it has ended, until it is released. */
export class Repeating<Position> implements Audition<Position> {
  private current: Audition<Position>;
  private hasRepeated = false;
  private isReleased = false;

  constructor(private readonly start: () => Audition<Position>) {
    this.current = start();
  }

  get format(): SoundFormat {
    return this.current.format;
  }

  get position(): Position | undefined {
    return this.current.position;
  }

  get state(): Audition<Position>['state'] {
    const { state } = this.current;
    if (state === 'ended') return this.isReleased ? 'ended' : 'looped';
    return this.hasRepeated ? 'looped' : state;
  }

  render(): Float32Array {
    if (this.current.state === 'ended') [this.current, this.hasRepeated] = [this.start(), true];
    return this.current.render();
  }

  release(): void {
    this.isReleased = true;
    this.current.release?.();
  }
}
