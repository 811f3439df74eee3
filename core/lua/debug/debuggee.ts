import type {
  Code,
  Debuggee,
  Probe,
  Scope,
  StackFrame,
  StepKind,
  Surrounder,
  Variable,
  VariableQuery,
  Watchable,
} from '../../machine/debuggee';
import { EvaluationError } from '../../machine/debuggee';
import { outsideTime } from '../../machine/history/outside-time';
import type { Chunk } from '../compile/chunk';
import { LuaTable } from '../runtime/table';
import { framesThrough, LuaFrame, type LuaThread } from '../runtime/thread';
import { LuaFunction, type Native, truthy, type Value } from '../runtime/values';
import type { Observer } from '../runtime/vm';
import type { Return } from '../syntax/ast';
import { parse } from '../syntax/parser';
import { Evaluator } from './evaluator';
import { type Entry, Inspector } from './inspector';
import { codeOf } from './locations';
import { display, preview } from './preview';
import { type LuaProcess, threadOf } from './process';
import { Watches } from './watches';

/** More than the calls of any one thread, so that a coroutine is deeper than all of its resumer's calls. */
const THREAD_DEPTH = 2 ** 32;

const depthOf = (thread: LuaThread, level: number): number => thread.nesting * THREAD_DEPTH + level;

/** The built-ins as they were before they were surrounded. */
const originals = new WeakMap<Native, Native>();

export class LuaDebuggee implements Debuggee, Observer {
  private readonly evaluator: Evaluator;
  private readonly watches: Watches;
  private readonly codes = new WeakMap<Chunk, Code>();
  private unreported: Code[] = [];
  private probe: Probe | undefined;
  private view: Inspector | undefined;

  constructor(readonly process: LuaProcess) {
    process.vm.observer = outsideTime(this);
    this.evaluator = new Evaluator(process);
    this.watches = new Watches(process);
  }

  /** To be called whenever the VM is about to run. */
  invalidate(): void {
    this.view = undefined;
  }

  // Execution

  get steps(): number {
    return this.process.vm.steps;
  }

  get depth(): number {
    const top = this.innermost();
    return top ? depthOf(top.thread, top.level) : Infinity;
  }

  attach(probe: Probe): void {
    this.probe = probe;
    for (const code of this.unreported.splice(0)) probe.codeLoaded(code);
  }

  tune(askAt: number, isWatching: boolean): void {
    this.process.vm.askAt = askAt;
    this.process.vm.isWatching = isWatching;
  }

  /** A step follows a coroutine over a `yield`, unless it is to leave the coroutine's outermost function. */
  stepFrom(kind: StepKind): (depth: number) => boolean {
    const top = this.innermost();
    if (kind === 'in' || !top) return () => true;
    const { thread } = top;
    const level = kind === 'out' ? top.level - 1 : top.level;
    const hasLeft = (): boolean => thread.status === 'dead' || (level === 0 && thread.status === 'suspended');
    return (depth) => hasLeft() || (this.process.vm.thread === thread && depth <= depthOf(thread, level));
  }

  surround(names: readonly string[], surrounder: Surrounder): void {
    const { builtIns, vm } = this.process;
    for (const name of names) {
      const builtIn = builtIns[name] as LuaFunction;
      const original = originals.get(builtIn.call) ?? builtIn.call;
      builtIn.call = function (...args) {
        surrounder.before();
        const result = original.apply(this, args);
        surrounder.after(() => `${name}(${args.map((arg) => preview(arg, vm.language, true)).join(', ')})`);
        return result;
      };
      originals.set(builtIn.call, original);
    }
  }

  restored(): void {
    this.invalidate();
    this.watches.restored();
  }

  // Observer

  chunkLoaded(chunk: Chunk): void {
    const code = codeOf(chunk);
    this.codes.set(chunk, code);
    if (this.probe) this.probe.codeLoaded(code);
    else this.unreported.push(code);
  }

  stopsAt(chunk: Chunk, stop: number, level: number): boolean {
    const location = this.codes.get(chunk)?.locations[stop];
    return (
      location !== undefined && this.probe?.beforeStatement(location, depthOf(this.process.vm.thread, level)) === true
    );
  }

  stopsAfterWrite(level: number, isCall: boolean): boolean {
    return this.probe?.afterWrite(depthOf(this.process.vm.thread, level), isCall) === true;
  }

  tableMade(table: LuaTable): void {
    this.watches.tableMade(table);
  }

  // Inspection

  stack(): StackFrame[] {
    return this.inspector.stack;
  }

  scopes(frameId: number): Scope[] {
    return this.inspector.scopes(frameId);
  }

  variables(reference: number, query?: VariableQuery): Variable[] {
    return this.inspector.variables(reference, query);
  }

  evaluate(text: string, frameId?: number, hex?: boolean): Variable {
    const { inspector } = this;
    const values = this.evaluator.evaluate(text, inspector.frame(frameId));
    const shown = inspector.variable(
      { name: text, value: values[0], expression: /^[\w.]+$/.test(text) ? text : `(${text})` },
      hex,
    );
    if (values.length === 1) return shown;
    return {
      name: text,
      value: values.map((value) => display(value, this.process.vm.language, hex)).join(', '),
      type: '',
      reference: 0,
    };
  }

  holds(text: string): boolean {
    return truthy(this.evaluator.evaluate(text, this.innermost()?.frame)[0]);
  }

  interpolate(text: string): string {
    const { language } = this.process.vm;
    const [value] = this.evaluator.evaluate(text, this.innermost()?.frame);
    return typeof value === 'string' ? language.dialect.fromBytes(value) : preview(value, language);
  }

  mayHaveEffects(text: string): boolean {
    return this.evaluator.mayHaveEffects(text);
  }

  setVariable(reference: number, name: string, expression: string): Variable {
    const entry = this.inspector.entry(reference, name);
    if (!entry?.home) throw new EvaluationError(`${name} cannot be changed.`);
    const [value] = this.evaluator.evaluate(expression, this.innermost()?.frame);
    if ('table' in entry.home) entry.home.table.set(entry.home.key, value);
    else entry.home.value = value;
    return this.inspector.variable({ ...entry, value });
  }

  watch(name: string, reference?: number, frameId?: number): Watchable | undefined {
    const entry = reference
      ? this.inspector.entry(reference, name)
      : this.entryFor(name, this.inspector.frame(frameId));
    const label = entry?.expression ?? name;
    if (!entry?.home) return undefined;
    return 'table' in entry.home
      ? this.watches.onField(entry.home.table, entry.home.key, label)
      : this.watches.onLocal(entry.home, label);
  }

  /** The variable or field that an expression names. */
  private entryFor(text: string, frame: LuaFrame | undefined): Pick<Entry, 'home' | 'expression'> | undefined {
    const { vm } = this.process;
    const code = `return ${text}`;
    const { chunk, errors } = parse(code, vm.language.dialect);
    const [node] = (chunk.body.statements[0] as Return).values;
    if (errors.length > 0 || !node || this.mayHaveEffects(text)) return undefined;
    const valueOf = ({ start, end }: { start: number; end: number }): Value =>
      this.evaluator.evaluate(code.slice(start, end), frame)[0];
    if (node.kind === 'name') {
      return { home: this.evaluator.bindingOf(node.name, frame) ?? { table: vm.globals, key: node.name } };
    }
    if (node.kind !== 'member' && node.kind !== 'index') return undefined;
    const table = valueOf(node.object);
    return table instanceof LuaTable
      ? { home: { table, key: node.kind === 'member' ? node.key.name : valueOf(node.key) } }
      : undefined;
  }

  private innermost(): { thread: LuaThread; frame: LuaFrame; level: number } | undefined {
    for (const { thread, frame } of framesThrough(threadOf(this.process))) {
      if (frame instanceof LuaFrame && frame.isInFile)
        return { thread, frame, level: frame.registers.at(-1) as number };
    }
    return undefined;
  }

  private get inspector(): Inspector {
    return (this.view ??= new Inspector(this.process));
  }
}
