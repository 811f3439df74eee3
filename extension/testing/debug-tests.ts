import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { debug, type DebugSession, Disposable, TestMessage, type TestRun, workspace } from 'vscode';
import { documentUri } from '../carts/uris';
import { configurationFor } from '../debug/configuration';
import { DEBUG_TYPE } from '../debug/names';
import type { Listed } from './test-tree';

/** A session that is stopped before the test is over says nothing about it. */
type Verdict = 'passed' | 'stopped' | { readonly failure: string };

/** One session for each test. Stopping one before its test is over leaves out the rest. */
export async function debugTests(run: TestRun, tests: readonly Listed[]): Promise<void> {
  for (const test of tests) {
    if (run.token.isCancellationRequested) return;
    run.started(test.item);
    const verdict = await debugOne(run, test);
    if (verdict === 'stopped') return run.skipped(test.item);
    if (verdict === 'passed') run.passed(test.item);
    else run.failed(test.item, new TestMessage(verdict.failure));
  }
}

async function debugOne(run: TestRun, { cart, name, file }: Listed): Promise<Verdict> {
  const testFile = documentUri(cart.with({ path: file })).toString();
  const configuration = { ...configurationFor(documentUri(cart)), name, test: name, testFile };
  let verdict: Verdict = 'stopped';
  let own: DebugSession | undefined;
  let markEnded = (): void => {};
  const ended = new Promise<void>((resolve) => (markEnded = resolve));

  const overhear = (message: Dap.Event | Dap.Response): void => {
    if ('event' in message) {
      const {
        reason,
        text = '',
        exitCode,
      } = (message.body ?? {}) as Partial<Dap.StoppedEvent['body'] & Dap.ExitedEvent['body']>;
      if (message.event === 'stopped' && reason === 'exception') verdict = { failure: text };
      if (message.event === 'exited' && exitCode === 0) verdict = 'passed';
    } else if (message.command === 'launch' && !message.success) verdict = { failure: message.message ?? '' };
  };
  const subscriptions = Disposable.from(
    debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker(session) {
        if (own || session.configuration.test !== name) return undefined;
        own = session;
        return { onDidSendMessage: overhear };
      },
    }),
    debug.onDidTerminateDebugSession((session) => session.id === own?.id && markEnded()),
    run.token.onCancellationRequested(() => own && debug.stopDebugging(own)),
  );
  try {
    if (await debug.startDebugging(workspace.getWorkspaceFolder(cart), configuration, { testRun: run })) await ended;
    return verdict;
  } finally {
    subscriptions.dispose();
  }
}
