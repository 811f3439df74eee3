// What an editor and the thread that runs its tests say to each other.
import type { CartSource } from '../machine/session/protocol';
import type { FileCoverage } from './coverage';
import type { TestResult } from './run-test';
import type { TestName } from './suite';

export const DEFAULT_TIMEOUT_SECONDS = 10;

export interface TestJob extends CartSource {
  readonly timeoutSeconds: number;
  readonly update: boolean;
  readonly withCoverage: boolean;
}

export interface RunnerSide {
  /** Reads the cart, in the place of the one before. Throws if it cannot. */
  open(job: TestJob): Promise<void>;
  /** Throws if there is no such test. */
  run(test: Required<TestName>): Promise<TestResult>;
  /** Of the tests that have run since `open`. */
  coverage(): FileCoverage[];
}

export interface EditorSide {
  readFile(path: string): Promise<Uint8Array | undefined>;
  listFolder(folder: string): Promise<readonly string[]>;
}
