import { CAPTURES } from '../../media/captures';
import type { Size } from '../../media/png';
import { aside } from '../debugger/aside';
import type { Journey, Timeline } from '../history/timeline';
import type { CaptureRequest } from './protocol';

const LARGEST_SCALE = 8;

/** Replays frames that have been played, so that nothing need be recorded in advance. */
export function* capture(timeline: Timeline, screen: Size, request: CaptureRequest): Journey<Uint8Array> {
  const { machine, keyframes } = timeline;
  const { kind, scale = 1, seconds = 1, last = machine.frame } = request;
  if (!Object.hasOwn(CAPTURES, kind)) throw new Error(`"kind" must be one of ${Object.keys(CAPTURES).join(', ')}.`);
  if (!Number.isInteger(scale) || scale < 1 || scale > LARGEST_SCALE)
    throw new Error(`"scale" must be from 1 to ${LARGEST_SCALE}.`);
  const file = CAPTURES[kind](machine, screen, scale);
  if (!file.framePresented) return file.finish();

  const first = request.first ?? Math.max(1, last - Math.round(seconds * machine.frameRate) + 1);
  if (
    !Number.isInteger(first) ||
    !Number.isInteger(last) ||
    first < 1 ||
    first > last ||
    last > timeline.inputs.length
  ) {
    throw new Error(`Frames ${first} to ${last} cannot be captured: ${timeline.inputs.length} have been played.`);
  }
  return yield* aside(timeline, keyframes.startOfFrame(first - 1), function* () {
    let shown = machine.frame;
    for (const steps = timeline.replay(keyframes.startOfFrame(last)); !steps.next().done;) {
      if (machine.frame > shown) file.framePresented?.();
      shown = machine.frame;
      yield;
    }
    return file.finish();
  });
}
