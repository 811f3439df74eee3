import type { LuaFunction, Native } from '../runtime/values';

/** What the standard library needs of the console around it. */
export interface LibraryEnvironment {
  /** Of `math.random`. */
  readonly seed: number;
  /**
   * Compiles the module of this name, or lists the files that were looked for.
   * Throws `CartError` for a syntax error, and may throw `FilePending`.
   */
  findModule(
    name: string,
  ): { readonly path: string; readonly loader: LuaFunction } | { readonly tried: readonly string[] };
  /** Wraps a built-in that calls `findModule`, so that it is run again once a pending file has come. */
  awaitingFiles(native: Native): Native;
}
