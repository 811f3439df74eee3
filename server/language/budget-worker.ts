// A thread that measures the slow budgets, so that no request ever waits for one.
import { parentPort } from 'node:worker_threads';
import { measureJob } from './budget-job';
import type { SlowJob } from './slow-budgets';

parentPort?.on('message', (job: SlowJob) => parentPort?.postMessage(measureJob(job)));
