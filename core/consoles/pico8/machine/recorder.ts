import type { Program } from '../../../cart/cart';
import type { Host } from '../../../machine/host';
import { encodeWav } from '../../../media/wav';
import { SOUND_FORMAT } from '../sound/chip';
import { Film } from './film';
import type { Output } from './output';

// The console's own limits.
const MOST_SAMPLES = 8 * 60 * SOUND_FORMAT.sampleRate;
const FILES_A_MINUTE = 64;
const MINUTE_TICKS = 60 * 60;

/** What `extcmd` records of a cart's picture and sound. It lasts from one cart to the next. */
export class Recorder {
  readonly film = new Film();
  /** What `set_filename` asked for. */
  fileName: string | undefined;
  private isFilming = false;
  private tape: { readonly chunks: Float32Array[]; samples: number } | undefined;
  private minute = { start: 0, files: 0 };

  constructor(private readonly host: Host) {}

  /** The console films all the time. Here that would weigh on every snapshot, so only code that may want it is filmed. */
  watch({ source }: Program): void {
    this.isFilming = !this.host.discardsCaptures && source.text.includes('extcmd') && /["'[]video/.test(source.text);
  }

  framePresented({ shown, samples }: Output, ticks: number, isFlip: boolean): void {
    const { tape } = this;
    if (this.isFilming) this.film.add(shown, ticks, isFlip);
    if (!tape || tape.samples + samples.length > MOST_SAMPLES) return;
    tape.chunks.push(samples.slice());
    tape.samples += samples.length;
  }

  startSound(): void {
    if (!this.host.discardsCaptures) this.tape = { chunks: [], samples: 0 };
  }

  get isTaping(): boolean {
    return this.tape !== undefined;
  }

  /** Gives a WAV file. */
  endSound(): Uint8Array {
    const chunks = this.tape?.chunks ?? [];
    this.tape = undefined;
    return encodeWav(chunks, SOUND_FORMAT);
  }

  /** Whether another file may be saved at this `uptime`. */
  hasRoom(uptime: number): boolean {
    if (this.host.discardsCaptures) return false;
    if (uptime - this.minute.start >= MINUTE_TICKS) this.minute = { start: uptime, files: 0 };
    return this.minute.files < FILES_A_MINUTE;
  }

  countFile(): void {
    if (++this.minute.files < FILES_A_MINUTE) return;
    this.host.warn(`extcmd: ${FILES_A_MINUTE} files have been saved; any more within this minute are left out`);
  }
}
