import {
  type ExtensionContext,
  type TestRun,
  type TestRunProfile,
  TestRunProfileKind,
  type TestRunRequest,
  tests,
} from 'vscode';
import type { Platform } from '../platform/platform';
import { debugTests } from './debug-tests';
import { coverageDetails, runTests } from './run-tests';
import { type Listed, TestTree } from './test-tree';

type Job = (run: TestRun, wanted: readonly Listed[]) => Promise<void>;

/** Fills the Testing view. */
export function startController(context: ExtensionContext, { startTestThread }: Platform): void {
  const controller = tests.createTestController('cartwright', 'Cartwright');
  const tree = new TestTree(controller);
  context.subscriptions.push(controller, tree);
  controller.refreshHandler = () => tree.searchAll();
  void tree.searchAll();

  const handle = async (request: TestRunRequest, job: Job): Promise<void> => {
    const run = controller.createTestRun(request);
    try {
      await tree.settled();
      const wanted = tree.testsIn(request.include, request.exclude);
      for (const { item } of wanted) run.enqueued(item);
      await job(run, wanted);
    } finally {
      run.end();
    }
  };
  const profile = (label: string, kind: TestRunProfileKind, job: Job, isDefault = true): TestRunProfile =>
    controller.createRunProfile(label, kind, (request) => handle(request, job), isDefault);
  const running =
    ({ update = false, withCoverage = false }): Job =>
    (run, wanted) =>
      runTests(run, wanted, { update, withCoverage }, startTestThread);

  profile('Run', TestRunProfileKind.Run, running({}));
  profile('Run and Update Screenshots', TestRunProfileKind.Run, running({ update: true }), false);
  profile('Debug', TestRunProfileKind.Debug, debugTests);
  const covering = profile('Run with Coverage', TestRunProfileKind.Coverage, running({ withCoverage: true }));
  covering.loadDetailedCoverage = async (_, file) => coverageDetails.get(file) ?? [];
}
