import type { Machine } from '../machine/machine';
import { GifRecorder } from './gif';
import { encodePng, type Size } from './png';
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
  return { finish: () => encodePng({ ...scaled(screen, scale), rgba: pictureOf(machine, screen, scale) }) };
}

function gif(machine: Machine, screen: Size, scale = 1): Capture {
  const recorder = new GifRecorder(scaled(screen, scale));
  const framePresented = (): void => recorder.add(pictureOf(machine, screen, scale), 1 / machine.frameRate);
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

function scaled({ width, height }: Size, scale: number): Size {
  return { width: width * scale, height: height * scale };
}

function pictureOf(machine: Machine, { width, height }: Size, scale: number): Uint8Array {
  const pixels = new Uint32Array(width * height);
  machine.render(new Uint8Array(pixels.buffer));
  const enlarged = new Uint32Array(pixels.length * scale * scale);
  for (let y = 0, at = 0; y < height * scale; y++) {
    const row = Math.floor(y / scale) * width;
    for (let x = 0; x < width * scale; x++) enlarged[at++] = pixels[row + Math.floor(x / scale)];
  }
  return new Uint8Array(enlarged.buffer);
}
