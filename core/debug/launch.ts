import type { Failure } from '../machine/session/protocol';
import type { ClientPaths } from './environment';

/** The arguments of `launch`, checked. */
export interface Launch {
  readonly path: string;
  readonly stopOnEntry: boolean;
  readonly debug: boolean;
  readonly seed?: number;
}

/** The cart could not be started. */
export class LaunchFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function readLaunch(args: object, paths: ClientPaths): Launch {
  const { program, stopOnEntry, noDebug, seed } = args as Record<string, unknown>;
  const path = typeof program === 'string' && program !== '' ? paths.fromClient(program) : undefined;
  if (path === undefined) throw new Error('"program" must be the path of a cart.');
  if (seed !== undefined && seed !== null && !Number.isInteger(seed)) {
    throw new Error(`"seed" must be a whole number, not ${JSON.stringify(seed)}.`);
  }
  return {
    path,
    stopOnEntry: stopOnEntry === true,
    debug: noDebug !== true,
    seed: typeof seed === 'number' ? seed : undefined,
  };
}
