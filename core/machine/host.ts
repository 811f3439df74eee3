import type { FileReader, FolderLister } from '../cart/files';

/** Everything outside the machine that a cart can touch. */
export interface Host {
  /** One line of the cart's debug output, without its line end. */
  print(line: string): void;
  /** Something that the author should know, such as a write that was refused. Not the cart's own output. */
  warn(message: string): void;
  /** May throw `FilePending`. Sees what `writeFile` wrote. */
  readonly readFile: FileReader;
  /** May throw `FilePending`. Sees what `writeFile` wrote. The machine asks only for the cart's folder and those below. */
  readonly listFolder: FolderLister;
  /** The machine asks only for paths beside the cart. */
  writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): void;
  /** Saved game data. A slot is a short name of `a-z`, `0-9`, `_` and `-`. May throw `FilePending`. */
  readSave(slot: string): Uint8Array | undefined;
  writeSave(slot: string, bytes: Uint8Array): void;
  /** Whether nobody could get at a screenshot or a recording that the cart saved, so that it should make none. */
  readonly discardsCaptures?: boolean;
  /** The moment at which frame 0 began. The machine adds its own time. */
  readonly startTime: { readonly epochMs: number; readonly utcOffsetMinutes: number };
}
