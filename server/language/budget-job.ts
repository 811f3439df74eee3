import { CONSOLES } from '../../core/consoles/registry';
import { measure, type Measures } from './features/budgets';
import type { SlowJob } from './slow-budgets';

export function measureJob(job: SlowJob): Measures {
  const console = CONSOLES.find(({ id }) => id === job.console);
  return console ? measure(console, 'slow', (budget) => budget.measure(job.code)) : {};
}
