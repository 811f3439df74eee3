// What the server adds to the Language Server Protocol. Only types, so that the extension may import them.

export interface InitializationOptions {
  /** Whether the editor wants `cartwright/budgets`. */
  readonly budgets?: boolean;
  /** The `cartwright` section of the settings, for an editor that has no other way to give it. */
  readonly settings?: unknown;
}

/** A notification, sent for an open document whenever its report changes. */
export type BudgetsMethod = 'cartwright/budgets';

export interface BudgetsParams {
  readonly uri: string;
  /** Missing when the document is no longer part of a readable cart. */
  readonly report?: BudgetReport;
}

export interface BudgetReport {
  /** The file name of the cart that was measured: the document, or a cart that includes it. */
  readonly cart: string;
  readonly budgets: readonly BudgetUse[];
}

export interface BudgetUse {
  readonly id: string;
  readonly label: string;
  readonly limit: number;
  readonly stopsRunning: boolean;
  /** A slow budget has no figure at first, and keeps its last one until the next is ready. */
  readonly used?: number;
}
