import type { StartThread, Thread, ThreadListener } from '../../core/threads/thread';
import type { Measures } from './features/budgets';
import type { MeasureSlowly } from './slow-budgets';

/** Starts its thread on first use, and takes one job at a time. A job that a crash cuts short gets one more try. */
export function budgetThread(start: StartThread, warn: (message: string) => void): MeasureSlowly {
  let thread: Thread | undefined;
  let caller: ThreadListener<Measures> | undefined;
  const attempt: MeasureSlowly = (job) =>
    new Promise((resolve, reject) => {
      caller = { receive: resolve, crashed: (reason) => reject(new Error(reason)) };
      thread ??= start<Measures>({
        receive: (measures) => caller?.receive(measures),
        crashed(reason) {
          thread = undefined;
          warn(`Cartwright's worker for compressed sizes crashed (${reason}). A new one takes over.`);
          caller?.crashed(reason);
        },
      });
      thread.post(job);
    });
  return (job) => attempt(job).catch(() => attempt(job));
}
