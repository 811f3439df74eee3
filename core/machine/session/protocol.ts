// What a debug adapter and a machine say to each other, wherever each of them runs.
import type { Place } from '../../cart/problem';
import type { Scope, StackFrame, StepKind, Variable } from '../debuggee';

export interface LoadOptions {
  readonly path: string;
  /** The cart as an editor has it, if that is not yet saved. */
  readonly text?: string;
  readonly seed: number;
  readonly debug: boolean;
}

/** Why a cart cannot start or go on. */
export interface Failure {
  /** With file and line: `game.p8:12: …`. */
  readonly message: string;
  /** The cause alone. */
  readonly reason: string;
  readonly place?: Place;
}

export type StopReason = 'entry' | 'breakpoint' | 'step' | 'pause' | 'frame';

export type Status =
  | { readonly state: 'loading' }
  | { readonly state: 'unloadable'; readonly failure: Failure }
  /** Loaded, and waiting for `start`. */
  | { readonly state: 'ready' }
  | { readonly state: 'running' }
  | { readonly state: 'stopped'; readonly reason: StopReason; readonly place?: Place }
  | { readonly state: 'crashed'; readonly failure: Failure }
  | { readonly state: 'ended' };

export interface Output {
  /** `print` is the cart's own; `warning` is about the cart. */
  readonly kind: 'print' | 'warning';
  readonly lines: readonly string[];
}

export interface FileWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly mode: 'replace' | 'append';
  /** The file as the machine knew it before, by which to tell its changes from a person's. */
  readonly base?: Uint8Array;
}

export interface SaveSlot {
  readonly consoleId: string;
  readonly slot: string;
}

/** Served beside the machine. */
export interface MachineSide {
  /** Drops the cart that was running, and its breakpoints. */
  load(options: LoadOptions): Promise<Failure | undefined>;
  start(options: { stopOnEntry: boolean }): void;
  resume(): void;
  step(kind: StepKind): void;
  stepFrame(): void;
  pause(): void;
  /** Stops for good, having sent all that the cart printed and wrote. */
  close(): void;

  setBreakpoints(request: { file: string; lines: readonly number[] }): (Place | null)[];
  stack(range: { start: number; count?: number }): { frames: StackFrame[]; total: number };
  scopes(frameId: number): Scope[];
  variables(reference: number): Variable[];
  /** Gives fewer bytes where the range passes the end of RAM. */
  readMemory(range: { start: number; count: number }): Uint8Array;
}

/** Served beside the debug adapter, which is where the files are. */
export interface AdapterSide {
  statusChanged(status: Status): void;
  output(output: readonly Output[]): void;
  /** The person at the player asks for a restart, which needs the files afresh. */
  restartWanted(): void;

  readFile(path: string): Promise<Uint8Array | undefined>;
  writeFile(write: FileWrite): Promise<void>;
  readSave(slot: SaveSlot): Promise<Uint8Array | undefined>;
  writeSave(save: SaveSlot & { bytes: Uint8Array }): Promise<void>;
}
