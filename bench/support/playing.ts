import { SourceFile } from '../../core/cart/source';
import { type OpenCart, openCartText } from '../../core/consoles/registry';
import type { Journey } from '../../core/machine/history/timeline';
import { type Input, NO_INPUT } from '../../core/machine/input';

export function openText(path: string, text: string): OpenCart {
  return openCartText(new SourceFile(path, text), () => undefined);
}

/** Walks left and right, so that frames differ. */
export function inputAt(frame: number): Input {
  return { ...NO_INPUT, buttons: [1 << ((frame >> 5) & 1)] };
}

/** Plays so many frames, and gives the milliseconds that took. Throws if the cart stops. */
export function play(run: (input: Input) => { readonly kind: string }, frames: number): number {
  const start = performance.now();
  for (let frame = 0; frame < frames;) {
    const result = run(inputAt(frame));
    if (result.kind === 'frame') frame++;
    else if (result.kind !== 'busy') throw 'error' in result ? result.error : new Error(`the cart has ${result.kind}`);
  }
  return performance.now() - start;
}

export function finish<T>(journey: Journey<T>): T {
  for (;;) {
    const step = journey.next();
    if (step.done) return step.value;
  }
}
