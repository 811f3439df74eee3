// What the server adds to the Language Server Protocol. Only types, so that the extension may import them.
import type { Range, TextDocumentIdentifier } from 'vscode-languageserver';
import type { EditorKind } from '../../core/editing/editing';

export interface InitializationOptions {
  /** Whether the editor wants `cartwright/budgets`. */
  readonly budgets?: boolean;
  /** Whether the editor answers `FileRequests`. */
  readonly files?: boolean;
  /** The editor's commands that show a cart's art and sound, for lenses and links. Each takes a URI and a `Subject`. */
  readonly editCommands?: Readonly<Record<EditorKind, string>>;
  /** The `cartwright` section of the settings, for an editor that has no other way to give it. */
  readonly settings?: unknown;
}

/** The first message to the server in a web worker, before any of the protocol's. */
export interface WebWorkerSetup {
  /** The URL of the budget worker's script. */
  readonly budgetWorker: string;
}

export interface FileParams {
  readonly uri: string;
}

/** Requests to the editor, for files that the server cannot reach: in a virtual workspace, or from a browser. */
export interface FileRequests {
  /** As it is stored, in Base64. */
  'cartwright/readFile'(params: FileParams): string | null;
  /** Any text that changes when the file does. */
  'cartwright/stampFile'(params: FileParams): string | null;
  'cartwright/listFolder'(params: FileParams): string[];
  /** The URIs of the workspace's files whose names end so. */
  'cartwright/findFiles'(params: { readonly extensions: readonly string[] }): string[];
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
  readonly isAdvisory?: boolean;
  /** A slow budget has no figure at first, and keeps its last one until the next is ready. */
  readonly used?: number;
}

/** A request that gives a `SelectionCost` for each budget of which a part of the code has a share. */
export type SelectionMethod = 'cartwright/selectionCost';

export interface SelectionParams {
  readonly textDocument: TextDocumentIdentifier;
  /** They must not overlap. */
  readonly ranges: readonly Range[];
}

export interface SelectionCost {
  readonly id: string;
  readonly used: number;
}

/** A request that takes a `textDocument` and gives the `Breakdown` of its cart, or nothing if it is in none. */
export type BreakdownMethod = 'cartwright/breakdown';

/** Where the console's first budget goes. Both lists have the costliest first. */
export interface Breakdown {
  readonly label: string;
  readonly files: readonly {
    readonly uri: string;
    /** From the cart's folder, if the file is in or below it. */
    readonly name: string;
    readonly used: number;
    /** The outermost named functions, each with the range of its name. */
    readonly functions: readonly { readonly name: string; readonly used: number; readonly range: Range }[];
  }[];
}
