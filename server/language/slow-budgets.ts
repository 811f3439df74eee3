import type { Measures } from './features/budgets';

export interface SlowJob {
  readonly console: string;
  readonly code: string;
}

export type MeasureSlowly = (job: SlowJob) => Promise<Measures>;

/** How long typing must pause before a measurement starts. */
const PAUSE_MS = 250;

/** Measures the latest code of each cart in the background, one at a time; versions typed meanwhile are skipped. */
export class SlowBudgets {
  private wanted = new Map<string, SlowJob>();
  private readonly known = new Map<string, { code: string; measures: Measures }>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isBusy = false;

  constructor(
    private readonly measure: MeasureSlowly,
    private readonly onMeasured: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** The last figures for a cart, perhaps of an earlier version. */
  latest(cart: string): Measures | undefined {
    return this.known.get(cart)?.measures;
  }

  /** Says which carts matter now, by path. */
  want(jobs: Map<string, SlowJob>): void {
    this.wanted = jobs;
    for (const cart of this.known.keys()) if (!jobs.has(cart)) this.known.delete(cart);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.measureNext(), PAUSE_MS);
  }

  private async measureNext(): Promise<void> {
    const next = [...this.wanted].find(([cart, { code }]) => this.known.get(cart)?.code !== code);
    if (!next || this.isBusy) return;
    const [cart, job] = next;
    this.isBusy = true;
    const measures = await this.measure(job).catch((error: unknown) => {
      this.onError(error);
      return {};
    });
    this.isBusy = false;
    this.known.set(cart, { code: job.code, measures });
    this.onMeasured();
  }
}
