import type { Machine } from '../../../core/machine/machine';
import { GifRecorder } from '../../../core/media/gif';
import { encodePng, type Size } from '../../../core/media/png';
import { encodeWav } from '../../../core/media/wav';

/** Watches a run, and makes a file of it. */
export interface Capture {
  framePresented?(): void;
  finish(): Uint8Array;
}

/** By the option that asks for each. */
export const CAPTURES = { screenshot, gif, wav } as const;

function screenshot(machine: Machine, screen: Size): Capture {
  return { finish: () => encodePng({ ...screen, rgba: pictureOf(machine, screen) }) };
}

function gif(machine: Machine, screen: Size): Capture {
  const recorder = new GifRecorder(screen);
  const framePresented = (): void => recorder.add(pictureOf(machine, screen), 1 / machine.frameRate);
  return {
    framePresented,
    finish() {
      // A GIF must have a picture, even if the cart crashed before its first.
      if (machine.frame === 0) framePresented();
      return recorder.finish();
    },
  };
}

function wav(machine: Machine): Capture {
  const chunks: Float32Array[] = [];
  return {
    framePresented: () => void chunks.push(machine.samples.slice()),
    finish: () => encodeWav(chunks, machine.soundFormat),
  };
}

function pictureOf(machine: Machine, { width, height }: Size): Uint8Array {
  const rgba = new Uint8Array(width * height * 4);
  machine.render(rgba);
  return rgba;
}
