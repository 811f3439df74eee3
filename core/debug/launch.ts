import type { Failure } from '../machine/session/protocol';
import type { TestName } from '../testing/suite';
import type { ClientPaths } from './environment';

/** The arguments of `launch`, checked. */
export interface Launch {
  readonly path: string;
  readonly stopOnEntry: boolean;
  readonly debug: boolean;
  readonly seed?: number;
  readonly recording?: string;
  readonly historyBytes?: number;
  readonly test?: TestName;
}

/** The cart could not be started. */
export class LaunchFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function readLaunch(args: object, paths: ClientPaths): Launch {
  const { program, stopOnEntry, noDebug, seed, recording, historyMegabytes, test, testFile } = args as Record<
    string,
    unknown
  >;
  const path = typeof program === 'string' && program !== '' ? paths.fromClient(program) : undefined;
  if (path === undefined) throw new Error('"program" must be the path of a cart.');
  if (seed !== undefined && seed !== null && !Number.isInteger(seed)) {
    throw new Error(`"seed" must be a whole number, not ${JSON.stringify(seed)}.`);
  }
  const recordingPath = typeof recording === 'string' ? paths.fromClient(recording) : undefined;
  if (recording && recordingPath === undefined) throw new Error('"recording" must be the path of a recording.');
  if (historyMegabytes !== undefined && !(typeof historyMegabytes === 'number' && historyMegabytes > 0)) {
    throw new Error(`"historyMegabytes" must be a positive number, not ${JSON.stringify(historyMegabytes)}.`);
  }
  if (test !== undefined && (typeof test !== 'string' || test === ''))
    throw new Error('"test" must be the name of a test.');
  const file = typeof testFile === 'string' ? paths.fromClient(testFile) : undefined;
  if (testFile && file === undefined) throw new Error('"testFile" must be the path of the file that the test is in.');
  return {
    path,
    test: test === undefined ? undefined : { name: test, file },
    recording: recordingPath,
    historyBytes: historyMegabytes && historyMegabytes * 1024 * 1024,
    stopOnEntry: stopOnEntry === true,
    debug: noDebug !== true,
    seed: typeof seed === 'number' ? seed : test ? 0 : undefined,
  };
}
