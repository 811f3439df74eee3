import type { MemoryMap } from '../../core/consoles/console';
import type { RamQuery, RamRange, RamSample } from '../../core/machine/session/protocol';

export type Range = RamRange;

export interface MemoryTarget {
  /** Tells one run from another. */
  readonly id: string;
  readonly memory: MemoryMap;
}

/** An item of the context menu, which is VS Code's own. Each is the command `cartwright.memory.NAME`. */
export type MenuItem = 'breakOnWrite' | 'removeBreak' | 'removeAllBreaks';

/** Served by the extension. */
export interface MemorySource {
  /** The cart whose RAM is to be shown, if one is running. */
  target(): MemoryTarget | undefined;
  sample(query: RamQuery): Promise<RamSample>;
  write(edit: { start: number; bytes: Uint8Array }): Promise<void>;
  /** The ranges whose change stops the cart, after `ranges` has replaced them, if given. */
  breakpoints(change: { ranges?: readonly Range[] }): Promise<readonly Range[]>;
}

/** Served by the page. */
export interface MemoryPage {
  targetChanged(target: MemoryTarget | undefined): void;
  menuChosen(item: MenuItem): void;
}
