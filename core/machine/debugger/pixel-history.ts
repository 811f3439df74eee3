import type { StackFrame, Surrounder } from '../debuggee';
import type { Journey, Timeline } from '../history/timeline';
import { aside } from './aside';

export interface DrawCall {
  /** As the cart made it: `spr(1, 60, 60)`. */
  readonly call: string;
  /** What the pixel held afterwards. */
  readonly color: number;
  /** Innermost first. */
  readonly stack: readonly Omit<StackFrame, 'id'>[];
}

export interface PixelHistory {
  /** Counted from 1: the frame under way, or the one before if nothing has touched the pixel yet. */
  readonly frame: number;
  /** In the order that they were made. */
  readonly calls: readonly DrawCall[];
}

/** A pixel's 4 bits in RAM. */
class Pixel {
  constructor(
    private readonly ram: Uint8Array,
    private readonly nibble: number,
  ) {}

  get color(): number {
    return (this.ram[this.nibble >> 1] >> ((this.nibble & 1) * 4)) & 15;
  }

  set color(color: number) {
    this.ram[this.nibble >> 1] ^= (this.color ^ color) << ((this.nibble & 1) * 4);
  }
}

/**
 * Finds the calls that drew on a pixel, with no help from the drawing code. One replay notes which calls change it.
 * A second gives it another colour during each of the others, which shows those that paint it as it already was.
 */
export function* pixelHistory(timeline: Timeline, x: number, y: number): Journey<PixelHistory> {
  const { machine, keyframes, now } = timeline;
  const { debuggee, internals } = machine;
  const pixel = new Pixel(machine.ram, internals.nibbleAt(x, y));
  const start = keyframes.startOfFrame(now.frame - 1);
  const replayWith = (surrounder: Surrounder, wantsStop: () => boolean, onStop?: () => void): Journey =>
    aside(timeline, start, function* () {
      const surround = (): void => debuggee.surround(internals.drawingCalls, surrounder);
      yield* timeline.replay(now, { isWatching: true, afterWrite: wantsStop, afresh: surround }, onStop);
    });

  const changes: boolean[] = [];
  let before = 0;
  yield* replayWith(
    { before: () => (before = pixel.color), after: () => changes.push(pixel.color !== before) },
    () => false,
  );

  const found: (DrawCall & { frame: number })[] = [];
  let touches: Omit<DrawCall, 'stack'>[] = [];
  let index = 0;
  const tamperer: Surrounder = {
    before() {
      before = pixel.color;
      if (!changes[index]) pixel.color = before ^ 1;
    },
    after(describe) {
      const isTouched = changes[index] || pixel.color !== (before ^ 1);
      if (!changes[index++]) pixel.color = before;
      if (isTouched) touches.push({ call: describe(), color: pixel.color });
    },
  };
  const record = (): void => {
    const stack = debuggee.stack().map(({ name, place }) => ({ name, place }));
    for (const touch of touches) found.push({ ...touch, stack, frame: machine.frame + 1 });
    touches = [];
  };
  yield* replayWith(tamperer, () => touches.length > 0, record);

  const frame = found.at(-1)?.frame ?? now.frame;
  return {
    frame,
    calls: found.filter((call) => call.frame === frame).map(({ call, color, stack }) => ({ call, color, stack })),
  };
}
