import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { encodeText } from '../../../core/cart/text';
import { kindOf } from '../../../core/consoles/registry';
import { Coverage, type FileCoverage, toLcov } from '../../../core/testing/coverage';
import { loadSuite } from '../../../core/testing/load-suite';
import { runTest, type TestResult } from '../../../core/testing/run-test';
import { listFolder } from '../../list-folder';
import { replaceFile, requireWritable } from '../disk';
import { CART_AT_FAULT, Refusal, reportFailure } from '../status';
import type { VerbContext } from '../verb';
import { printCoverage, printResult, type Ran, toJson } from './report';
import { DISK_FILES, select, type Selected } from './selection';

export interface TestFlags {
  readonly filter?: string;
  readonly update?: boolean;
  readonly coverage?: boolean;
  readonly lcov?: string;
  readonly timeout: number;
  readonly seed: number;
  readonly json?: boolean;
}

interface Tested {
  readonly results: readonly Ran[];
  readonly report?: readonly FileCoverage[];
}

/** A bad cart is reported and does not stop the rest. */
export async function testCarts(paths: readonly string[], flags: TestFlags, context: VerbContext): Promise<void> {
  const { terminal } = context;
  const { lcov, filter } = flags;
  if (lcov !== undefined && kindOf(lcov)) throw new Refusal(lcov, "that could be a cart's name; give --lcov another");
  if (lcov !== undefined) requireWritable(lcov);

  let hasComplained = false;
  const finish = (status: number): void => {
    hasComplained = true;
    context.finish(status);
  };
  const orReport = <T>(subject: string, job: Promise<T[]>): Promise<T[]> =>
    job.catch((error) => (finish(reportFailure(error, terminal, subject)), []));

  const tested: Tested[] = [];
  for (const path of paths) {
    for (const selected of await orReport(path, select(path))) {
      tested.push(...(await orReport(selected.cart, testCart(selected, flags, { terminal, finish }))));
    }
  }

  const results = tested.flatMap((each) => each.results);
  if (results.length === 0) {
    if (hasComplained) return;
    const wanted = filter === undefined ? 'function named test_*' : `test with "${filter}" in its name`;
    throw new Refusal(paths.join(', '), `there is no ${wanted}`);
  }
  const failed = results.filter(({ failure }) => failure).length;
  if (!flags.json) terminal.out(`${results.length - failed} passed, ${failed} failed`);
  if (lcov !== undefined) replaceFile(lcov, encodeText(toLcov(tested.flatMap(({ report = [] }) => report))));
}

/** Gives nothing for a cart without a test that is wanted. */
async function testCart(
  { cart, only }: Selected,
  flags: TestFlags,
  { terminal, finish }: VerbContext,
): Promise<Tested[]> {
  const { filter = '', json, update, seed, timeout: timeoutSeconds } = flags;
  const suite = await loadSuite(DISK_FILES, cart);
  for (const fault of suite.faults) finish(reportFailure(fault, terminal, cart));
  const tests = suite.tests.filter(({ name, place }) => name.includes(filter) && (only ?? place.file) === place.file);
  if (tests.length === 0) return [];

  if (!json) terminal.out(cart);
  const coverage = flags.coverage || flags.lcov !== undefined ? new Coverage() : undefined;
  const fetchFolder = async (folder: string): Promise<string[]> => listFolder(folder);
  const options = {
    fetchFile: DISK_FILES.read,
    fetchFolder,
    now: () => performance.now(),
    timeoutSeconds,
    seed,
    update,
    coverage,
  };
  const results: Ran[] = [];
  for (const test of tests) {
    const ran = { ...(await runTest(suite, test, options)), test };
    results.push(ran);
    store(ran.pictures);
    if (ran.failure) finish(CART_AT_FAULT);
    if (!json) printResult(ran, terminal);
    await terminal.drained();
  }

  const report = coverage?.report();
  if (json) terminal.out(toJson(cart, results, report));
  else if (report?.length) printCoverage(report, terminal);
  return [{ results, report }];
}

function store(pictures: TestResult['pictures']): void {
  for (const { path, bytes } of pictures) {
    try {
      if (bytes) mkdirSync(dirname(path), { recursive: true });
      else rmSync(path, { force: true });
    } catch (error) {
      throw new Refusal(path, `cannot be ${bytes ? 'written' : 'removed'}: ${(error as NodeJS.ErrnoException).code}`);
    }
    if (bytes) replaceFile(path, bytes);
  }
}
