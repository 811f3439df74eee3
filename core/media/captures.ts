import type { Machine } from '../machine/machine';
import { enlarge } from './enlarge';
import { GifRecorder } from './gif';
import { encodePng, type Picture, type Size } from './png';
import { encodeWav } from './wav';

/** Watches a run, and makes a file of it. */
interface Capture {
  framePresented?(): void;
  finish(): Uint8Array;
}

/** By the option that asks for each. */
export const CAPTURES = { screenshot, gif, wav } as const;

export type CaptureKind = keyof typeof CAPTURES;

function screenshot(machine: Machine, screen: Size, scale = 1): Capture {
  return { finish: () => encodePng(pictureOf(machine, screen, scale)) };
}

function gif(machine: Machine, screen: Size, scale = 1): Capture {
  const recorder = new GifRecorder({ width: screen.width * scale, height: screen.height * scale });
  const framePresented = (): void => recorder.add(pictureOf(machine, screen, scale).rgba, 1 / machine.frameRate);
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

function pictureOf(machine: Machine, { width, height }: Size, scale: number): Picture {
  const rgba = new Uint8Array(width * height * 4);
  machine.render(rgba);
  return enlarge({ width, height, rgba }, scale);
}
