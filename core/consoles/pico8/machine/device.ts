import { LuaError } from '../../../lua/runtime/errors';
import { fixedToText } from '../../../lua/runtime/fixed/text';
import { typeOf } from '../../../lua/runtime/types';
import { first, type Native, type Result, type Value } from '../../../lua/runtime/values';
import { Vm } from '../../../lua/runtime/vm';
import { awaitingFiles } from '../../../lua/runtime/waiting';
import type { Host } from '../../../machine/host';
import type { MachineOptions } from '../../../machine/machine';
import type { Hardware } from '../hardware';
import { SoundChip } from '../sound/chip';
import { CartRun, type Launch } from './cart-run';
import { compile } from './compile';
import { Controls } from './controls';
import { CYCLES_PER_SECOND, pico8Language } from './language';
import { Memory } from './memory';
import { Random } from './random';
import { Recorder } from './recorder';
import { StandardOutput } from './standard-output';

/** What a built-in has paused the VM for. */
export type Request =
  | { readonly kind: 'frames'; readonly count: number }
  | { readonly kind: 'launch'; readonly launch: Launch }
  | { readonly kind: 'file' | 'end' };

interface TextUse<State> {
  readonly use: (text: string, state: State) => Result;
  readonly state: State;
}

function finishText<State>(result: Result, { use, state }: TextUse<State>): Result {
  const text = first(result);
  if (typeof text !== 'string' && typeof text !== 'number') throw new LuaError("'__tostring' must return a string");
  return use(plainText(text), state);
}

/** A value as the console prints it, without asking a metatable. */
export function plainText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return fixedToText(value);
  return typeof value === 'boolean' ? String(value) : `[${typeOf(value)}]`;
}

/** The parts of a PICO-8 that its built-in functions work on. */
export class Device implements Hardware {
  readonly memory = new Memory();
  readonly ram = this.memory.ram;
  readonly random = new Random(this.ram);
  readonly chip = new SoundChip(this.ram);
  readonly controls = new Controls(this.ram);
  readonly vm: Vm;
  readonly host: Host;
  readonly stdout: StandardOutput;
  readonly recorder: Recorder;
  run: CartRun;
  request: Request = { kind: 'end' };
  clipboard = '';
  tlinePrecision: number | undefined = undefined;
  /** Sixtieths of a second since power-on, the pause menu included. */
  uptime = 0;
  /** The part of this frame's cycles that built-ins have charged. */
  systemCycles = 0;
  /** The cycles handed to the VM in this frame, of which its budget is what is left. */
  private granted = 0;
  private earlierCycles = 0;

  constructor(launch: Launch, { host, debug }: MachineOptions) {
    this.vm = new Vm(pico8Language(this.memory), debug);
    this.host = host;
    this.stdout = new StandardOutput(host);
    this.recorder = new Recorder(host);
    this.run = new CartRun(launch, compile(this.vm, launch.program), this.ram, host);
  }

  get cycles(): number {
    return this.granted - this.vm.budget;
  }

  /** Since power-on. */
  get totalCycles(): number {
    return this.earlierCycles + this.cycles;
  }

  get cyclesPerFrame(): number {
    return CYCLES_PER_SECOND / this.run.frameRate;
  }

  resetCycles(): void {
    this.earlierCycles = this.totalCycles;
    this.granted = this.vm.budget = this.systemCycles = 0;
  }

  /** Lets the VM run for so many more cycles. */
  grant(cycles: number): void {
    this.granted = this.cycles + cycles;
    this.vm.budget = cycles;
  }

  charge(cycles: number): void {
    this.vm.budget -= cycles;
    this.systemCycles += cycles;
  }

  /** Hands control to the frame loop. The built-in must return what this returns. */
  ask(request: Request): Result {
    this.request = request;
    return this.vm.pause();
  }

  awaitingFiles(native: Native): Native {
    return awaitingFiles(this.vm, () => (this.request = { kind: 'file' }), native);
  }

  waitFrames<State>(count: number, resume: (state: State) => Result, state: State): Result {
    return this.vm.after(this.ask({ kind: 'frames', count }), (_, kept) => resume(kept), state);
  }

  withText<State>(value: Value, use: (text: string, state: State) => Result, state: State): Result {
    const handler = typeof value === 'object' ? this.vm.metamethod(value, '__tostring') : undefined;
    if (handler === undefined) return use(plainText(value), state);
    return this.vm.after(this.vm.call(handler, [value]), finishText<State>, { use, state });
  }

  playNotes(notes: string): void {
    this.chip.playNotes(notes);
  }
}
