import type { Program } from '../cart/cart';
import { CartError, type Place } from '../cart/problem';
import type { Source } from '../cart/source';
import type { Native } from '../lua/runtime/values';
import { EvaluationError } from '../machine/debuggee';
import { outsideTime } from '../machine/history/outside-time';
import { NOTHING_RELOADED, type ReloadReport } from '../machine/internals';
import type { MachineOptions } from '../machine/machine';
import type { Caller, Interruption, Script } from '../machine/script';
import { instrument } from './compile/instrument';
import type { JsLocation, JsUnit } from './compile/unit';
import { type DebuggedScript, JsDebuggee } from './debug/debuggee';
import { GUEST_DEBUGGER } from './debug/guest';
import { reloadScript } from './reload/reload';
import { BuiltIns } from './runtime/built-ins';
import { Engine, type Surroundings, type Task } from './runtime/engine';
import { FIRST_BUILT_IN, GUEST_RUNTIME, HOOKS } from './runtime/guest';
import { type Argument, GuestError, type QuickJs, type Reply } from './runtime/quickjs';

/** What a console gives its JavaScript carts. */
interface JsPlatform {
  bind(caller: Caller): Readonly<Record<string, Native>>;
  /** The built-ins that take a function. */
  readonly callingBack?: readonly string[];
  /** JavaScript that runs before the cart, for what is best written in it: aliases, maths, defaults. */
  readonly setup?: string;
  /** What the built-ins get for `null`; `undefined` if left out. */
  readonly nullAs?: number;
  /** Whether a function that is declared inside another becomes a global when its declaration is reached. */
  readonly functionsAreGlobal?: boolean;
  /** Milliseconds that the console has run, for `Date`. */
  elapsedMs(): number;
}

/** The name of the cart's code in the guest's stack traces. Reloaded code has that of `eval`. */
const CART = 'cart';
const VISITOR = 'visitor';
const TRACE_LINE = /(cart|visitor|<input>):(\d+)/g;

/** A cart in JavaScript, whose console calls its functions by name. */
export class JsScript implements Script, DebuggedScript, Surroundings {
  readonly engine: Engine;
  readonly builtIns: BuiltIns;
  readonly debuggee = new JsDebuggee(this);
  unit: JsUnit;
  activity: DebuggedScript['activity'] = 'idle';
  steps = 0;
  calls = 0;
  isVisited = false;
  /** Answers `$cw_visit`, by which code that runs between frames, as a test does, speaks to the host. */
  answerVisitor: ((message: string) => Reply) | undefined = undefined;

  /** Every version of the code. They are only added to, so that their numbers mean the same at any time. */
  private readonly units = outsideTime<JsUnit[]>([]);
  private readonly functionIds = outsideTime(new Map<string, number>());
  /** Which functions the cart has, until it next runs. */
  private readonly known = new Map<string, boolean>();
  private depth = 0;
  private visitorSource: Source | undefined = undefined;

  constructor(
    program: Program,
    private readonly options: MachineOptions,
    private readonly platform: JsPlatform,
  ) {
    this.unit = this.compile(program.source);
    this.builtIns = new BuiltIns(platform.bind, () => this.engine, platform.nullAs);
    this.engine = new Engine(this, (quickJs) => this.prepare(quickJs));
  }

  restart(): void {
    this.engine.reset();
    this.start({ code: this.unit.code, name: CART });
  }

  begin(name: string, argument?: number): boolean {
    if (!this.known.has(name)) this.known.set(name, this.engine.ask('$cw_has', name) === true);
    if (!this.known.get(name)) return false;
    this.start({ call: '$cw_call', args: [name, argument] });
    return true;
  }

  proceed(): Interruption | undefined {
    this.known.clear();
    try {
      const progress = this.engine.proceed();
      if (progress === 'endless')
        return this.fail(new GuestError('it has run for too long without finishing the frame', ''));
      if (progress !== 'done') return { kind: progress === 'paused' ? 'stopped' : 'busy' };
      this.activity = 'idle';
      return undefined;
    } catch (error) {
      if (!(error instanceof GuestError)) throw error;
      this.activity = 'crashed';
      return this.fail(error);
    } finally {
      this.debuggee.invalidate();
    }
  }

  reload({ source }: Program): ReloadReport {
    if (source.text === this.unit.source.text) return NOTHING_RELOADED;
    const unit = this.compile(source);
    const { code, report } = reloadScript(this.unit, unit, (key) => this.idOf(key));
    try {
      this.engine.edit({ code, name: 'reload' });
    } catch (error) {
      throw error instanceof GuestError ? new EvaluationError(error.message) : error;
    }
    this.unit = unit;
    this.known.clear();
    return report;
  }

  /** Gives the task that runs a second script in the cart's global scope. Throws `CartError`. */
  compileVisitor(source: Source): Task {
    this.visitorSource = outsideTime(source);
    return { code: this.compile(source).code, name: VISITOR };
  }

  /** Begins a task between two frames. */
  visit(task: Task): void {
    this.start(task);
    this.isVisited = true;
  }

  /** The places in a guest's stack trace, innermost first. */
  placesIn(trace: string): Place[] {
    return Array.from(trace.matchAll(TRACE_LINE), ([, name, line]) => {
      const source = (name === VISITOR ? this.visitorSource : undefined) ?? this.unit.source;
      const before = source.text.split('\n', Math.max(Number(line) - 1, 0));
      return source.placeAt(before.reduce((offset, text) => offset + text.length + 1, 0));
    });
  }

  locationOf(id: number): JsLocation | undefined {
    const unit = this.unitWith(id);
    return unit?.locations[id - unit.firstLocation];
  }

  // Surroundings

  perform(id: number, args: Argument[]): Reply {
    const { debuggee } = this;
    if (id === HOOKS.$cw_statement) return this.beforeStatement(args[0] as number, args[1] as number);
    if (id === HOOKS.$cw_wrote) this.depth = args[0] as number;
    const reply = this.performAside(id, args);
    if (!debuggee.isWatching || !this.options.debug) return reply;
    debuggee.invalidate();
    if (debuggee.probe?.afterWrite(this.depth, id !== HOOKS.$cw_wrote)) this.engine.pause();
    return reply;
  }

  performAside(id: number, args: Argument[]): Reply {
    if (id >= FIRST_BUILT_IN) return this.builtIns.invoke(id - FIRST_BUILT_IN, args);
    if (id === HOOKS.$cw_visit) return this.answerVisitor?.(String(args[0]));
    return id === HOOKS.$cw_callbackReturned ? this.builtIns.callbackReturned(args) : undefined;
  }

  /** The statement that the script was paused before must heed what has been watched since. */
  caughtUp(id: number, reply: Reply): Reply {
    this.debuggee.forgetChanges();
    return id === HOOKS.$cw_statement ? this.debuggee.isWatching || undefined : reply;
  }

  now(): number {
    return this.options.host.startTime.epochMs + Math.floor(this.platform.elapsedMs());
  }

  /** Replies whether the statement is to report its writes. */
  private beforeStatement(id: number, depth: number): Reply {
    const { debuggee } = this;
    const unit = this.unitWith(id);
    this.depth = depth;
    if (unit && (++this.steps >= debuggee.askAt || unit.marks[id - unit.firstLocation] !== 0)) {
      debuggee.invalidate();
      if (debuggee.probe?.beforeStatement(unit.locations[id - unit.firstLocation], depth)) this.engine.pause();
    }
    return debuggee.isWatching || undefined;
  }

  private unitWith(location: number): JsUnit | undefined {
    const index = location - this.unit.firstLocation;
    return index >= 0 && index < this.unit.locations.length
      ? this.unit
      : this.units.findLast(({ firstLocation }) => firstLocation <= location);
  }

  private start(task: Task): void {
    this.engine.begin(task);
    this.activity = 'calling';
    this.isVisited = false;
    this.calls++;
    this.known.clear();
    this.debuggee.invalidate();
  }

  private prepare(quickJs: QuickJs): void {
    for (const [name, id] of Object.entries(HOOKS)) quickJs.define(name, id);
    this.builtIns.names.forEach((name, index) => quickJs.define(name, FIRST_BUILT_IN + index));
    quickJs.run(GUEST_RUNTIME, 'runtime');
    quickJs.call('$cw_seed', this.options.seed);
    for (const name of this.platform.callingBack ?? []) quickJs.call('$cw_allowCallbacks', name);
    quickJs.run(this.platform.setup ?? '', 'setup');
    quickJs.run(GUEST_DEBUGGER, 'debugger');
    quickJs.run(
      `for (const name of Object.keys(globalThis)) if (name.startsWith('$cw')) Object.defineProperty(globalThis, name, { enumerable: false, writable: false, configurable: false })`,
      'runtime',
    );
  }

  private compile(source: Source): JsUnit {
    const last = this.units.at(-1);
    const firstLocation = last ? last.firstLocation + last.locations.length : 0;
    const isDebug = this.options.debug === true;
    const unit = instrument(source, {
      isDebug,
      functionsAreGlobal: this.platform.functionsAreGlobal,
      version: this.units.length,
      firstLocation,
      idOf: (key) => this.idOf(key),
    });
    this.units.push(unit);
    if (isDebug) this.debuggee.unitLoaded(unit);
    return unit;
  }

  private idOf(key: string): number {
    const id = this.functionIds.get(key) ?? this.functionIds.size;
    this.functionIds.set(key, id);
    return id;
  }

  private fail({ message, trace }: GuestError): Interruption {
    const reason = message.replace(/^(Internal)?Error: /, '');
    return {
      kind: 'error',
      error: new CartError(this.placesIn(trace).at(0) ?? this.placeOfStop() ?? this.unit.source.placeAt(0), reason),
    };
  }

  /** An engine that has run out of memory may not be able to tell. */
  private placeOfStop(): Place | undefined {
    try {
      this.debuggee.invalidate();
      return this.debuggee.stack().at(0)?.place;
    } catch (error) {
      if (error instanceof EvaluationError) return undefined;
      throw error;
    }
  }
}
