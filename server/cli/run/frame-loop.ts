import type { CartError } from '../../../core/cart/problem';
import type { Input } from '../../../core/machine/input';
import type { Machine } from '../../../core/machine/machine';

interface FrameLoop {
  readonly frames: number;
  readonly inputs: Iterator<Input, never>;
  framePresented(): void;
  /** Awaited after each slice of work. */
  breathe(): Promise<void>;
}

/** Runs until the last frame or the cart's end. Gives the error that stopped it sooner, if one did. */
export async function runFrames(machine: Machine, loop: FrameLoop): Promise<CartError | undefined> {
  let input = loop.inputs.next().value;
  while (machine.frame < loop.frames) {
    const before = machine.frame;
    const result = machine.run(input);
    if (result.kind === 'error') return result.error;
    if (machine.frame !== before) {
      loop.framePresented();
      input = loop.inputs.next().value;
    }
    if (result.kind === 'ended') break;
    await loop.breathe();
  }
  return undefined;
}
