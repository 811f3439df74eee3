import type { Place } from '../../cart/problem';
import type { Failure } from '../../machine/session/protocol';
import type { Settings } from '../settings';

/** A game as a web server would hold it: files by their paths below the project's root. */
export type Site = ReadonlyMap<string, Uint8Array>;

export const PAGE_FILE = 'index.html';
export const BUNDLE_FILE = 'build/index.js';

export interface BuildRequest {
  /** Absolute, and ending in `/`. */
  readonly root: string;
  readonly minify?: boolean;
}

export interface Game {
  readonly kind: 'built';
  readonly root: string;
  readonly settings: Settings;
  readonly site: Site;
  /** Of `BUNDLE_FILE`, as JSON. Its sources are relative to that file. */
  readonly sourceMap: string;
  readonly warnings: readonly Failure[];
}

export interface MissingPackages {
  readonly kind: 'missing';
  readonly names: readonly string[];
  /** What to tell npm besides, since `package.json` does not list it: `pixelbox@2.1.1`. */
  readonly unlisted: readonly string[];
}

interface FailedBuild {
  readonly kind: 'failed';
  /** At least one. */
  readonly errors: readonly Failure[];
}

export type BuildOutcome = Game | MissingPackages | FailedBuild;

export function failureAt(where: Place | string, reason: string): Failure {
  if (typeof where === 'string') return { message: `${where}: ${reason}`, reason };
  return { message: `${where.file}:${where.line}: ${reason}`, reason, place: where };
}
