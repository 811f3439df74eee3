import type { Console } from '../../core/consoles/console';

export interface Range {
  readonly start: number;
  readonly size: number;
}

export interface MemoryTarget {
  /** Tells one run from another. */
  readonly id: string;
  readonly memory: Console['memory'];
}

/** Served by the extension. */
export interface MemorySource {
  /** The cart whose RAM is to be shown, if one is running. */
  target(): MemoryTarget | undefined;
  read(range: Range): Promise<Uint8Array>;
}

/** Served by the page. */
export interface MemoryPage {
  targetChanged(target: MemoryTarget | undefined): void;
}
