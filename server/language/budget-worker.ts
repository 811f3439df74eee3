// A thread that measures the slow budgets, so that no request ever waits for one.
import { parentPort } from 'node:worker_threads';
import { CONSOLES } from '../../core/consoles/registry';
import { measure } from './features/budgets';
import type { SlowJob } from './slow-budgets';

parentPort?.on('message', (job: SlowJob) => {
  const console = CONSOLES.find(({ id }) => id === job.console);
  parentPort?.postMessage(console ? measure(console, 'slow', (budget) => budget.measure(job.code)) : {});
});
