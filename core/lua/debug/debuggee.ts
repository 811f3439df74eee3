import type { Place } from '../../cart/problem';
import type { Debuggee, Scope, StackFrame, StepKind, Variable } from '../../machine/debuggee';
import type { Chunk } from '../compile/chunk';
import type { LuaThread } from '../runtime/thread';
import type { Value } from '../runtime/values';
import type { Observer, Vm } from '../runtime/vm';
import { Breakpoints } from './breakpoints';
import { Inspector } from './inspector';
import { Step } from './stepping';

/** What the debugger needs of the machine around a VM. */
export interface LuaProcess {
  readonly vm: Vm;
  /** The thread that the console is running, or ran last. */
  readonly thread: LuaThread;
  readonly builtIns: Readonly<Record<string, Value>>;
}

export class LuaDebuggee implements Debuggee, Observer {
  /** Why the VM last stopped. */
  stopReason: 'breakpoint' | 'step' = 'step';
  private readonly breakpoints = new Breakpoints();
  private pendingStep: Step | undefined;
  private view: Inspector | undefined;

  constructor(private readonly process: LuaProcess) {
    process.vm.observer = this;
  }

  /** To be called whenever the VM is about to run. */
  invalidate(): void {
    this.view = undefined;
  }

  setBreakpoints(file: string, lines: readonly number[]): (Place | undefined)[] {
    return this.breakpoints.set(file, lines);
  }

  step(kind: StepKind | undefined): void {
    this.pendingStep = kind && new Step(kind, this.process.thread);
    this.process.vm.askAt = kind ? 0 : Infinity;
  }

  stack(): StackFrame[] {
    return this.inspector.stack;
  }

  scopes(frameId: number): Scope[] {
    return this.inspector.scopes(frameId);
  }

  variables(reference: number): Variable[] {
    return this.inspector.variables(reference);
  }

  chunkLoaded(chunk: Chunk): void {
    this.breakpoints.add(chunk);
  }

  stopsAt(chunk: Chunk, stop: number, level: number): boolean {
    const endsStep = this.pendingStep?.endsAt(this.process.vm.thread, level, chunk.isHidden(chunk.stops[stop].start));
    if (!endsStep && chunk.marks[stop] === 0) return false;
    this.stopReason = endsStep ? 'step' : 'breakpoint';
    this.step(undefined);
    return true;
  }

  stopsAfterWrite(): boolean {
    return false;
  }

  private get inspector(): Inspector {
    const { vm, thread, builtIns } = this.process;
    return (this.view ??= new Inspector(vm, thread, builtIns));
  }
}
