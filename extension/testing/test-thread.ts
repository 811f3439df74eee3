import { Channel, type Message } from '../../core/machine/session/channel';
import type { FileCoverage } from '../../core/testing/coverage';
import type { EditorSide, RunnerSide, TestJob } from '../../core/testing/protocol';
import type { TestResult } from '../../core/testing/run-test';
import type { TestName } from '../../core/testing/suite';
import type { StartThread, Thread } from '../../core/threads/thread';

interface Started {
  readonly thread: Thread;
  readonly runner: Channel<EditorSide, RunnerSide>;
  readonly opened: Promise<void>;
}

/** A thread for a cart's tests, so that not even an endless one holds up the extension host. A crash costs one test. */
export class TestThread {
  private current: Started | undefined;

  constructor(
    private readonly start: StartThread,
    private readonly job: TestJob,
    private readonly editor: EditorSide,
  ) {}

  async run(test: Required<TestName>): Promise<TestResult> {
    const { runner, opened } = (this.current ??= this.open());
    await opened;
    return runner.call('run', test);
  }

  /** Of the tests that have run since the last crash. */
  async coverage(): Promise<FileCoverage[]> {
    return (await this.current?.runner.call('coverage').catch(() => undefined)) ?? [];
  }

  /** Ends the test under way, and fails all later ones. */
  dispose(): void {
    this.current?.runner.close('The run was cancelled.');
    this.current?.thread.end();
  }

  private open(): Started {
    const runner = new Channel<EditorSide, RunnerSide>((message) => thread.post(message), this.editor);
    const thread = this.start<Message>({
      receive: (message) => runner.receive(message),
      crashed: (reason) => {
        this.current = undefined;
        runner.close(`Cartwright's worker for tests crashed (${reason}). The next test gets a new one.`);
      },
    });
    return { thread, runner, opened: runner.call('open', this.job) };
  }
}
