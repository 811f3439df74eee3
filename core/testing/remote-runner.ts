import { withFiles } from '../cart/files';
import { openEditedCart } from '../consoles/registry';
import { Channel, type Message } from '../machine/session/channel';
import { Coverage, type FileCoverage } from './coverage';
import type { EditorSide, RunnerSide, TestJob } from './protocol';
import { runTest, type TestResult } from './run-test';
import { findTest, readSuite, type Suite, type TestName } from './suite';

/** Runs tests for an editor, on a thread that it can end at any time. The files stay at the editor's end. */
export class RemoteRunner implements RunnerSide {
  private readonly editor: Channel<RunnerSide, EditorSide>;
  private current: { readonly job: TestJob; readonly suite: Suite; readonly coverage?: Coverage } | undefined;

  constructor(
    send: (message: Message) => void,
    private readonly now: () => number,
  ) {
    this.editor = new Channel<RunnerSide, EditorSide>(send, this);
  }

  receive(message: Message): void {
    this.editor.receive(message);
  }

  async open(job: TestJob): Promise<void> {
    const { path, text } = job;
    this.current = undefined;
    const suite = await withFiles(this.fetchFile, (read) => {
      const cart = openEditedCart(path, text, read);
      return readSuite(cart, [], read);
    });
    this.current = { job, suite, coverage: job.withCoverage ? new Coverage() : undefined };
  }

  async run(name: Required<TestName>): Promise<TestResult> {
    if (!this.current) throw new Error('No cart is open.');
    const { fetchFile, fetchFolder, now } = this;
    const { job, suite, coverage } = this.current;
    const { update, timeoutSeconds } = job;
    const test = await withFiles(fetchFile, (read) => findTest(suite, name, read));
    return runTest(suite, test, { fetchFile, fetchFolder, now, coverage, update, timeoutSeconds });
  }

  coverage(): FileCoverage[] {
    return this.current?.coverage?.report() ?? [];
  }

  private readonly fetchFile = (path: string): Promise<Uint8Array | undefined> => this.editor.call('readFile', path);
  private readonly fetchFolder = (folder: string): Promise<readonly string[]> => this.editor.call('listFolder', folder);
}
