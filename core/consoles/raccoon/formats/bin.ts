/** The version that Raccoon writes. */
export const BIN_VERSION = 4;

/** What a bin holds, however it is written. */
export interface Bin {
  /** Without line ends, and without blank lines at the end. */
  readonly code: readonly string[];
  readonly rom: Uint8Array;
  /**
   * All that is not code, data or the version, such as `display_name`, each as one line of JSON. Under `rom` is
   * an object of the keys there that we do not know.
   */
  readonly fields: ReadonlyMap<string, string>;
}

export function linesOfCode(code: string): string[] {
  const lines = code.split(/\r\n?|\n/);
  return lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1);
}
