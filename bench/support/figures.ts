export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** The target, if there is one. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function percentile(samples: readonly number[], percent: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil((samples.length * percent) / 100) - 1];
}

/** In milliseconds. */
export async function timed(job: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

/** Prints the figures against their targets, and makes the process fail if one is missed. */
export function report(figures: readonly Figure[]): void {
  const width = Math.max(...figures.map(({ name }) => name.length));
  for (const { name, value, unit, atMost, atLeast } of figures) {
    const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
    const bound = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
    const target = (atMost ?? atLeast) === undefined ? '' : `${bound} ${unit}: ${isMet ? 'met' : 'MISSED'}`;
    console.log(`  ${name.padEnd(width)} ${value.toFixed(2).padStart(8)} ${unit.padEnd(3)} ${target}`.trimEnd());
    if (!isMet) process.exitCode = 1;
  }
}
