import { sameBytes } from '../../../cart/bytes';
import { enlarge } from '../../../media/enlarge';
import { GifRecorder } from '../../../media/gif';
import { SIDE } from '../graphics/bitmap';
import { pictureOf } from '../graphics/display';

/** What a video holds at most, in sixtieths of a second: without a starting point, and with one. */
const RECENT_TICKS = 8 * 60;
const MOST_TICKS = 120 * 60;
/** How long a flip lasts in a video of `rec_frames`: 0.03 seconds. */
const FLIP_TICKS = 1.8;

interface Still {
  /** As `displayBytes` gives them. */
  readonly bytes: Uint8Array;
  readonly ticks: number;
}

/** The latest frames, for `extcmd("video")`. */
export class Film {
  private stills: Still[] = [];
  private ticks = 0;
  private mode: 'recent' | 'time' | 'flips' = 'recent';

  /** Sets the starting point. */
  start(mode: 'time' | 'flips'): void {
    this.mode = mode;
    this.clear();
  }

  add(bytes: Uint8Array, shownTicks: number, isFlip: boolean): void {
    const { stills, mode } = this;
    if (mode === 'flips' && !isFlip) return;
    const ticks = mode === 'flips' ? FLIP_TICKS : shownTicks;
    const last = stills.at(-1)?.bytes;
    stills.push({ bytes: last && sameBytes(last, bytes) ? last : bytes.slice(), ticks });
    this.ticks += ticks;
    while (this.ticks > (mode === 'recent' ? RECENT_TICKS : MOST_TICKS)) this.ticks -= stills.shift()?.ticks ?? 0;
  }

  /** Gives a GIF, and begins anew: a cart that asks on every frame must not pay for all of them each time. */
  cut(scale: number, current: Uint8Array): Uint8Array {
    const gif = new GifRecorder({ width: SIDE * scale, height: SIDE * scale });
    const stills = this.stills.length > 0 ? this.stills : [{ bytes: current, ticks: FLIP_TICKS }];
    for (const { bytes, ticks } of stills) gif.add(enlarge(pictureOf(bytes), scale).rgba, ticks / 60);
    this.clear();
    return gif.finish();
  }

  private clear(): void {
    this.stills = [];
    this.ticks = 0;
  }
}
