import { parentPort } from 'node:worker_threads';
import type { Message } from '../../core/machine/session/channel';
import { RemoteRunner } from '../../core/testing/remote-runner';

const runner = new RemoteRunner(
  (message) => parentPort?.postMessage(message),
  () => performance.now(),
);
parentPort?.on('message', (message: Message) => runner.receive(message));
