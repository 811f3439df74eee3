// What a debug adapter and a machine say to each other, wherever each of them runs.
import type { Place } from '../../cart/problem';
import type { CaptureKind } from '../../media/captures';
import type { TestName } from '../../testing/suite';
import type { Scope, StackFrame, StepKind, Variable, VariableQuery } from '../debuggee';
import type { BreakpointState, DataBreakpoint, FunctionBreakpoint, SourceBreakpoint } from '../debugger/breakpoint';
import type { Stop } from '../debugger/debugger';
import type { PixelHistory } from '../debugger/pixel-history';
import type { Profile } from '../debugger/profiler';
import type { ReloadOptions, ReloadReport } from '../internals';

export interface CartSource {
  readonly path: string;
  /** The cart as an editor has it, if that is not yet saved. */
  readonly text?: string;
}

export interface LoadOptions extends CartSource {
  readonly seed: number;
  readonly debug: boolean;
  /** The path of a recording to play. Its seed and saved data take the place of the usual ones. */
  readonly recording?: string;
  readonly historyBytes?: number;
  /** A test to run in the player's place. */
  readonly test?: TestName;
}

/** Why a cart cannot start or go on. */
export interface Failure {
  /** With file and line: `game.p8:12: …`. */
  readonly message: string;
  /** The cause alone. */
  readonly reason: string;
  readonly place?: Place;
}

export type StopReason = Stop['reason'] | 'pause' | 'frame' | 'seek';

export type Status =
  | { readonly state: 'loading' }
  | { readonly state: 'unloadable'; readonly failure: Failure }
  /** Loaded, and waiting for `start`. */
  | { readonly state: 'ready' }
  | { readonly state: 'running' }
  /** On the way to another moment, or held at one while the timeline is dragged. */
  | { readonly state: 'travelling' }
  | ({ readonly state: 'stopped'; readonly reason: StopReason; readonly place?: Place } & Partial<
      Pick<Stop, 'breakpointIds' | 'label'>
    >)
  | { readonly state: 'crashed'; readonly failure: Failure }
  | { readonly state: 'ended' };

export interface Output {
  /** `print` is the cart's own; `warning` is about the cart, as a logpoint's message is too. */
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

export interface Seek {
  /** How many frames have been presented there. */
  readonly frame: number;
  /** Only show it: the timeline is still being dragged. */
  readonly isPreview?: boolean;
}

/** Counted from 1, both included. Left out, they are the last second before the present. */
export interface FrameRange {
  readonly first?: number;
  readonly last?: number;
}

export interface CaptureRequest extends FrameRange {
  readonly kind: CaptureKind;
  /** How far back from the last frame to begin, if the first is not given. */
  readonly seconds?: number;
  /** How many times to enlarge a picture. */
  readonly scale?: number;
}

export interface RamRange {
  readonly start: number;
  readonly size: number;
}

export interface RamQuery {
  /** What is wanted while the machine runs. */
  readonly ranges: readonly RamRange[];
  /** The `stop` of the last answer. */
  readonly seenStop?: string;
}

/** RAM at one moment: the ranges asked for while the machine runs, else all of it, or nothing if the stop was seen. */
export interface RamSample<Bytes = Uint8Array> {
  /** Tells apart the moments at which the machine stands still. */
  readonly stop?: string;
  readonly parts: readonly { readonly start: number; readonly bytes: Bytes }[];
}

export interface SavedRecording {
  readonly bytes: Uint8Array;
  /** The debugger changed the run, which no recording holds. */
  readonly wasEdited: boolean;
}

/** Served beside the machine. What looks at it waits for a journey under way, and what moves it cuts that short. */
export interface MachineSide {
  /** Drops the cart that was running, and its breakpoints. */
  load(options: LoadOptions): Promise<Failure | undefined>;
  start(options: { stopOnEntry: boolean }): void;
  resume(): void;
  step(kind: StepKind): void;
  stepFrame(): void;
  pause(): void;
  stepBack(): void;
  reverseContinue(): void;
  seek(seek: Seek): void;
  /** Stops for good, having sent all that the cart printed and wrote. */
  close(): void;

  setBreakpoints(request: { file: string; breakpoints: readonly SourceBreakpoint[] }): BreakpointState[];
  setFunctionBreakpoints(breakpoints: readonly FunctionBreakpoint[]): BreakpointState[];
  setDataBreakpoints(breakpoints: readonly DataBreakpoint[]): BreakpointState[];
  breakpointStates(): BreakpointState[];
  breakpointPlaces(lines: { file: string; first: number; last: number }): Place[];
  watchable(variable: {
    name: string;
    reference?: number;
    frameId?: number;
  }): Promise<{ dataId: string; label: string } | undefined>;

  stack(range: { start: number; count?: number }): Promise<{ frames: StackFrame[]; total: number }>;
  scopes(frameId: number): Promise<Scope[]>;
  variables(query: VariableQuery & { reference: number }): Promise<Variable[]>;
  /** What a command does stays; what anything else does is undone. */
  evaluate(request: { text: string; frameId?: number; hex?: boolean; isCommand: boolean }): Promise<Variable>;
  setVariable(request: { reference: number; name: string; expression: string }): Promise<Variable>;
  /** Gives fewer bytes where the range passes the end of RAM. */
  readMemory(range: { start: number; count: number }): Promise<Uint8Array>;
  sampleMemory(query: RamQuery): Promise<RamSample>;
  writeMemory(write: { start: number; bytes: Uint8Array }): Promise<number>;

  reload(request: CartSource & ReloadOptions): Promise<{ report: ReloadReport } | { failure: Failure }>;
  /** Shows what the cart's drawing callback would paint now. */
  redraw(): Promise<void>;
  pixelHistory(pixel: { x: number; y: number }): Promise<PixelHistory>;
  profile(range: FrameRange): Promise<Profile>;
  /** A file of the last frame, or of frames that have been played. */
  capture(request: CaptureRequest): Promise<Uint8Array>;
  recording(): SavedRecording;
}

/** Served beside the debug adapter, which is where the files are. */
export interface AdapterSide {
  statusChanged(status: Status): void;
  /** The machine is where it was, but what was read of it no longer holds. */
  changed(): void;
  output(output: readonly Output[]): void;
  /** The person at the player asks for a restart, which needs the files afresh. */
  restartWanted(): void;

  readFile(path: string): Promise<Uint8Array | undefined>;
  listFolder(folder: string): Promise<readonly string[]>;
  writeFile(write: FileWrite): Promise<void>;
  readSave(slot: SaveSlot): Promise<Uint8Array | undefined>;
  writeSave(save: SaveSlot & { bytes: Uint8Array }): Promise<void>;
}
