import {
  FileCoverage,
  Location,
  Position,
  StatementCoverage,
  TestMessage,
  type TestRun,
  type Uri,
  workspace,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import type { Place } from '../../core/cart/problem';
import { messageOf } from '../../core/machine/session/channel';
import type { FileCoverage as Lines } from '../../core/testing/coverage';
import { DEFAULT_TIMEOUT_SECONDS, type TestJob } from '../../core/testing/protocol';
import type { TestResult } from '../../core/testing/run-test';
import type { StartThread } from '../../core/threads/thread';
import { currentBytes } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { listFolder } from '../carts/list-folder';
import { saveFile } from '../carts/save-file';
import { documentUri } from '../carts/uris';
import { TestThread } from './test-thread';
import type { Listed } from './test-tree';

type RunMode = Pick<TestJob, 'update' | 'withCoverage'>;

/** VS Code asks for a file's lines only when it is to show them. */
export const coverageDetails = new WeakMap<FileCoverage, StatementCoverage[]>();

/** Runs tests in the order given, a cart at a time, until they are done or the run is cancelled. */
export async function runTests(
  run: TestRun,
  tests: readonly Listed[],
  mode: RunMode,
  start: StartThread,
): Promise<void> {
  for (const [id, cart] of new Map(tests.map(({ cart }) => [cart.toString(), cart]))) {
    if (run.token.isCancellationRequested) return;
    const files = new EditorFiles(cart);
    const path = pathOf(cart);
    const timeoutSeconds = workspace
      .getConfiguration('cartwright', cart)
      .get('testTimeoutSeconds', DEFAULT_TIMEOUT_SECONDS);
    const job = { ...mode, path, text: files.openText(path), timeoutSeconds };
    const thread = new TestThread(start, job, {
      readFile: (needed) => currentBytes(files, needed),
      listFolder: (folder) => listFolder(files.uriOf(folder)),
    });
    const cancellation = run.token.onCancellationRequested(() => thread.dispose());
    try {
      for (const test of tests.filter((each) => each.cart.toString() === id)) await runOne(run, test, thread);
      for (const lines of await thread.coverage()) addCoverage(run, cart, lines);
    } finally {
      cancellation.dispose();
      thread.dispose();
    }
  }
}

async function runOne(run: TestRun, test: Listed, thread: TestThread): Promise<void> {
  const { item, cart, name, file } = test;
  try {
    run.started(item);
    const { failure, output, pictures, ms } = await thread.run({ name, file });
    const written = await store(cart, pictures);
    for (const line of [...output, ...written])
      run.appendOutput(`${line.replace(/\r?\n/g, '\r\n')}\r\n`, undefined, item);
    if (failure) run.failed(item, messageFor(cart, failure), ms);
    else run.passed(item, ms);
  } catch (error) {
    if (run.token.isCancellationRequested) run.skipped(item);
    else run.errored(item, new TestMessage(messageOf(error)));
  }
}

function messageFor(cart: Uri, { place, reason, from }: NonNullable<TestResult['failure']>): TestMessage {
  const message = new TestMessage(from ? `${reason}\nThe test was at ${nameOf(from.file)}:${from.line}.` : reason);
  message.location = locationOf(cart, place);
  return message;
}

function locationOf(cart: Uri, { file, line, column }: Place): Location {
  return new Location(documentUri(cart.with({ path: file })), new Position(line - 1, column - 1));
}

/** Gives a line for each picture that was written. */
async function store(cart: Uri, pictures: TestResult['pictures']): Promise<string[]> {
  for (const { path, bytes } of pictures) {
    if (bytes) await saveFile(cart.with({ path }), bytes);
    else await workspace.fs.delete(cart.with({ path })).then(undefined, () => {});
  }
  return pictures.flatMap(({ path, bytes }) => (bytes ? `Wrote ${workspace.asRelativePath(cart.with({ path }))}` : []));
}

function addCoverage(run: TestRun, cart: Uri, { file, lines }: Lines): void {
  const details = lines.map(([line, tests]) => new StatementCoverage(tests, new Position(line - 1, 0)));
  const coverage = FileCoverage.fromDetails(documentUri(cart.with({ path: file })), details);
  coverageDetails.set(coverage, details);
  run.addCoverage(coverage);
}
