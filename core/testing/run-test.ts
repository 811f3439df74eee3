import { FilePending } from '../cart/files';
import { CartError, type Place, UnreadableFile } from '../cart/problem';
import { MemoryHost } from '../machine/memory-host';
import type { Coverage } from './coverage';
import { actualPathOf } from './screens';
import type { CartTest, Suite } from './suite';
import { TestMachine } from './test-machine';

const MOST_LINES = 200;

interface TestOptions {
  /** May throw `UnreadableFile`. */
  fetchFile(path: string): Promise<Uint8Array | undefined>;
  fetchFolder(folder: string): Promise<readonly string[]>;
  /** In milliseconds. */
  now(): number;
  readonly timeoutSeconds: number;
  readonly seed?: number;
  /** Take screenshots that are missing or differ as right. */
  readonly update?: boolean;
  readonly coverage?: Coverage;
}

/** Plain data, so that it can be sent. */
export interface TestResult {
  /** Missing if the test passed. */
  readonly failure?: {
    readonly place: Place;
    readonly reason: string;
    /** The test's own line at the time, if that is another one. */
    readonly from?: Place;
  };
  readonly ms: number;
  readonly frames: number;
  /** The last lines that the cart and the test printed. */
  readonly output: readonly string[];
  /** For the caller to store, or without `bytes` to remove if it is there. */
  readonly pictures: readonly { readonly path: string; readonly bytes?: Uint8Array }[];
}

/** Runs one test on a machine of its own. It changes no file. */
export async function runTest(suite: Suite, test: CartTest, options: TestOptions): Promise<TestResult> {
  const { now, timeoutSeconds, seed = 0, update, coverage } = options;
  const host = new FetchingHost(options);
  const start = now();
  const resultOf = (error?: CartError, machine?: TestMachine): TestResult => {
    const stale = machine?.screens.settled.map(actualPathOf).filter((path) => !host.files.has(path)) ?? [];
    return {
      failure: error && failureOf(error, machine?.placeInTest),
      ms: Math.round(now() - start),
      frames: machine?.frame ?? 0,
      output: host.output,
      pictures: [...Array.from(host.files, ([path, bytes]) => ({ path, bytes })), ...stale.map((path) => ({ path }))],
    };
  };

  let machine: TestMachine;
  try {
    machine = new TestMachine(suite.console, suite.program, test, {
      host,
      seed,
      update,
      debug: coverage !== undefined,
    });
  } catch (error) {
    if (error instanceof CartError) return resultOf(error);
    throw error;
  }
  const count = coverage?.watch(machine.debuggee, suite.tests);
  const deadline = now() + timeoutSeconds * 1000;
  let result = machine.run();
  for (; result.kind !== 'ended' && result.kind !== 'error' && now() < deadline; result = machine.run()) {
    if (result.kind === 'waiting') await host.fetching;
  }
  count?.();
  if (result.kind === 'ended') return resultOf(undefined, machine);
  return resultOf(result.kind === 'error' ? result.error : machine.timeoutError(timeoutSeconds), machine);
}

function failureOf({ place, reason }: CartError, from: Place | undefined): TestResult['failure'] {
  return { place, reason, from: from?.file === place.file && from.line === place.line ? undefined : from };
}

/** Asks for each file and folder once, and keeps only the end of what is printed. */
class FetchingHost extends MemoryHost {
  /** Settles when what the machine last missed has come. */
  fetching: Promise<void> = Promise.resolve();
  private readonly fetchedFiles = new Map<string, Uint8Array | undefined>();
  private readonly fetchedFolders = new Map<string, readonly string[] | undefined>();
  private dropped = 0;

  constructor({ fetchFile, fetchFolder }: TestOptions) {
    super(
      (path) => this.fetchOnce(this.fetchedFiles, path, fetchFile),
      (folder) => this.fetchOnce(this.fetchedFolders, folder, fetchFolder) ?? [],
    );
  }

  get output(): string[] {
    return [...(this.dropped > 0 ? [`(${this.dropped} earlier lines)`] : []), ...this.lines];
  }

  override print(line: string): void {
    if (this.lines.push(line) <= MOST_LINES) return;
    this.lines.shift();
    this.dropped++;
  }

  override warn(message: string): void {
    if (!this.lines.includes(`warning: ${message}`)) this.print(`warning: ${message}`);
  }

  /** To the cart, a file that cannot be read is a missing one. */
  private fetchOnce<T>(
    fetched: Map<string, T | undefined>,
    path: string,
    fetchValue: (path: string) => Promise<T | undefined>,
  ): T | undefined {
    if (fetched.has(path)) return fetched.get(path);
    this.fetching = fetchValue(path)
      .catch((error: unknown) => {
        if (!(error instanceof UnreadableFile)) throw error;
        return void this.warn(error.message);
      })
      .then((value) => void fetched.set(path, value));
    throw new FilePending(path);
  }
}
