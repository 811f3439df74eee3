import { CartError, UnreadableFile } from '../../core/cart/problem';
import type { Random } from './random';

/** A file. Its name tells the target how to read it, so a kept file is all that is needed to try it again. */
export interface Sample {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Target {
  /** How many samples the quick test tries. */
  readonly quick: number;
  make(random: Random): Sample;
  /** Throws `CartError` or `UnreadableFile` for a bad sample. Anything else that it throws is a finding. */
  run(sample: Sample): void;
}

/** Whether the job went through, rather than ending in one of our own errors. */
export function accepts(job: () => unknown): boolean {
  try {
    job();
    return true;
  } catch (error) {
    if (error instanceof CartError || error instanceof UnreadableFile) return false;
    throw error;
  }
}

/** For seeds, which only the target in use should pay for. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
