import { Worker } from 'node:worker_threads';
import { Channel, type Message } from '../../core/machine/session/channel';
import type { EditorSide, RunnerSide } from '../../core/testing/protocol';

/** A thread for tests, so that not even an endless one holds up the extension host. */
export class TestThread {
  readonly runner: Channel<EditorSide, RunnerSide>;
  private readonly worker: Worker;

  constructor(bundle: string, editor: EditorSide) {
    const worker = (this.worker = new Worker(bundle));
    this.runner = new Channel<EditorSide, RunnerSide>((message) => worker.postMessage(message), editor);
    worker.on('message', (message: Message) => this.runner.receive(message));
    worker.on('error', ({ message }: Error) => this.runner.close(`Cartwright itself failed: ${message}`));
  }

  /** Ends the test under way too. */
  dispose(): void {
    this.runner.close('The run was cancelled.');
    void this.worker.terminate();
  }
}
