import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import { nodeThread, type StartThread } from '../../core/threads/thread';
import { bundled } from './bundled';

/** Starts real threads of a bundle. The first ones each run one of `faults` as a message reaches them. */
export async function threadsOf(bundle: string, ...faults: string[]): Promise<StartThread> {
  const path = await bundled(bundle);
  return (listener) => {
    const fault = faults.shift();
    const faulty = `const { parentPort } = require('node:worker_threads');
      const on = parentPort.on.bind(parentPort);
      parentPort.on = (event, handle) => on(event, (message) => { ${fault}; handle(message); });
      require(${JSON.stringify(path)});`;
    const thread = nodeThread(fault ? new Worker(faulty, { eval: true }) : new Worker(path), listener);
    onTestFinished(() => thread.end());
    return thread;
  };
}
