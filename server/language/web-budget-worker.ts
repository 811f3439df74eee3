// The thread for slow budgets, in a browser.
import { measureJob } from './budget-job';
import type { SlowJob } from './slow-budgets';

self.onmessage = ({ data }: MessageEvent<SlowJob>) => self.postMessage(measureJob(data));
