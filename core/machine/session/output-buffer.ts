import type { Clock } from './clock';
import type { Output } from './protocol';

// The allowance is in characters, and each line costs a fixed amount besides, for the row that shows it.
const LINE_COST = 80;
const BURST = 2_000_000;
const REFILL_PER_MS = 50;

/** Gathers a cart's output into batches. A long dump passes whole; an endless one is thinned, and says so. */
export class OutputBuffer {
  private batch: { kind: Output['kind']; lines: string[] }[] = [];
  private readonly warned = new Set<string>();
  private allowance = BURST;
  private refilledAt: number;
  private dropped = 0;

  constructor(private readonly clock: Clock) {
    this.refilledAt = clock.now();
  }

  print(line: string): void {
    this.add('print', line);
  }

  /** Each warning is given once, since its cause tends to return every frame. */
  warn(message: string): void {
    if (!this.warned.has(message) && this.add('warning', message)) this.warned.add(message);
  }

  log(message: string): void {
    this.add('warning', message);
  }

  take(): Output[] {
    if (this.dropped > 0) this.append('warning', `Too much output: ${this.dropped} more lines are not shown.`);
    const { batch } = this;
    this.batch = [];
    this.dropped = 0;
    return batch;
  }

  private add(kind: Output['kind'], line: string): boolean {
    if (this.batch.length === 0 && this.dropped === 0) this.refill();
    if (this.allowance <= 0) {
      this.dropped++;
      return false;
    }
    this.allowance -= LINE_COST + line.length;
    this.append(kind, line);
    return true;
  }

  private append(kind: Output['kind'], line: string): void {
    const last = this.batch.at(-1);
    if (last?.kind === kind) last.lines.push(line);
    else this.batch.push({ kind, lines: [line] });
  }

  private refill(): void {
    const now = this.clock.now();
    this.allowance = Math.min(BURST, this.allowance + (now - this.refilledAt) * REFILL_PER_MS);
    this.refilledAt = now;
  }
}
