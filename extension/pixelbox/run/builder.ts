import { Worker } from 'node:worker_threads';
import { failureOf } from '../../../core/machine/session/failure';
import type { BuildOutcome, BuildRequest } from '../../../core/pixelbox/build/outcome';

/** A warm thread builds much faster, but esbuild never gives memory back. */
const IDLE_MS = 10 * 60_000;

/** Builds projects, one at a time, in a thread that starts when it is first needed. */
export class Builder {
  private worker: Worker | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly script: string) {}

  /** Never fails: what goes wrong is in the outcome. */
  build(request: BuildRequest): Promise<BuildOutcome> {
    const outcome = this.last.then(() => this.buildNow(request));
    this.last = outcome;
    return outcome;
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private buildNow(request: BuildRequest): Promise<BuildOutcome> {
    clearTimeout(this.idleTimer);
    const worker = (this.worker ??= this.start());
    return new Promise((resolve) => {
      const finish = (outcome: BuildOutcome): void => {
        worker.off('message', finish).off('error', fail).off('exit', exited);
        if (this.worker === worker) this.idleTimer = setTimeout(() => this.dispose(), IDLE_MS);
        resolve(outcome);
      };
      const fail = (error: unknown): void => finish({ kind: 'failed', errors: [failureOf(error, request.root)] });
      const exited = (): void => fail(new Error('the build was cut short'));
      worker.on('message', finish).on('error', fail).on('exit', exited).postMessage(request);
    });
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    const forget = (): void => void (this.worker === worker && (this.worker = undefined));
    return worker.on('error', forget).on('exit', forget);
  }
}
