import type { Mirror } from './mirror';
import type { MemoryTarget } from './protocol';

export interface Selection {
  readonly address: number;
  /** Whether it was reached from outside the grid, which then brings it to the top. */
  readonly jumped: boolean;
}

/** What each part of the view is given. */
export interface ViewProps {
  readonly memory: MemoryTarget['memory'];
  readonly mirror: Mirror;
  readonly selection: Selection;
  select(selection: Selection): void;
}
