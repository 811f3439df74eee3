import type { MemoryMap } from '../../core/consoles/console';
import type { Mirror } from './mirror';
import type { Range } from './protocol';

export interface Selection {
  /** Where the cursor is. */
  readonly address: number;
  /** The other end, if more than one byte is selected. */
  readonly anchor?: number;
  /** Whether it was reached from outside the grid, which then brings it to the top. */
  readonly jumped?: boolean;
}

/** What each part of the view is given. */
export interface ViewProps {
  readonly memory: MemoryMap;
  readonly mirror: Mirror;
  readonly selection: Selection;
  /** The bytes of the selection. */
  readonly selected: Range;
  readonly breakpoints: readonly Range[];
  select(selection: Selection): void;
}
