import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Measures } from './features/budgets';
import type { MeasureSlowly } from './slow-budgets';

/** Starts its thread on first use, and again after a failure. It takes one job at a time. */
export function budgetThread(): MeasureSlowly {
  let worker: Worker | undefined;
  return async (job) => {
    worker ??= new Worker(join(__dirname, 'budget-worker.js'));
    worker.postMessage(job);
    try {
      return ((await once(worker, 'message')) as [Measures])[0];
    } catch (error) {
      worker = undefined;
      throw error;
    }
  };
}
