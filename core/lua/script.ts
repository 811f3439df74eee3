import type { Program } from '../cart/cart';
import { CartError } from '../cart/problem';
import { Source, SourceFile } from '../cart/source';
import { decodeText } from '../cart/text';
import { outsideTime } from '../machine/history/outside-time';
import type { ReloadReport } from '../machine/internals';
import type { MachineOptions } from '../machine/machine';
import type { Caller, Interruption, Script } from '../machine/script';
import { Chunk } from './compile/chunk';
import { LuaDebuggee } from './debug/debuggee';
import type { LuaProcess } from './debug/process';
import type { LibraryEnvironment } from './library/environment';
import { openLibraries } from './library/index';
import { withText } from './library/text-of';
import { modulePaths } from './modules';
import { reloadChunk } from './reload/reload';
import type { Language } from './runtime/language';
import { MemoryWatch } from './runtime/memory-watch';
import { reportFault } from './runtime/report';
import { innermostPlace, LuaThread } from './runtime/thread';
import { LuaFunction, type Native, NO_VALUES, type Value } from './runtime/values';
import { Vm } from './runtime/vm';
import { awaitingFiles } from './runtime/waiting';

/** The budget of one slice, in turns of a loop. */
export const SLICE = 2 ** 18;

/** A cart in standard Lua, whose console calls its functions by name. */
export class LuaScript implements Script, LuaProcess {
  readonly vm: Vm;
  readonly debuggee: LuaDebuggee;
  chunk: Chunk;
  thread = new LuaThread();
  builtIns: Record<string, Value> = {};

  private readonly natives: Readonly<Record<string, Native>>;
  private readonly memoryWatch: MemoryWatch;
  /** By path. Those that the program is known to need are compiled at the start, so that breakpoints bind at once. */
  private modules = new Map<string, Chunk>();
  private readonly required = new Set<string>();
  private hasStarted = false;
  private args: readonly Value[] = NO_VALUES;

  constructor(
    language: Language,
    private program: Program,
    private readonly options: MachineOptions,
    bind: (caller: Caller) => Readonly<Record<string, Native>>,
  ) {
    const vm = (this.vm = new Vm(language, options.debug));
    this.debuggee = new LuaDebuggee(this);
    this.chunk = this.compileMain(outsideTime(program).source);
    this.memoryWatch = new MemoryWatch(vm, 8 * SLICE);
    this.natives = bind({
      call: (callee, args) => vm.callSealed(callee, args),
      hold: (continuation, state) => vm.hold(continuation, state),
      withText: (value, use, state) => withText(vm, value, use, state),
      spend: (work) => void (vm.budget -= work),
    });
  }

  restart(): void {
    const { vm, program } = this;
    if (this.hasStarted) {
      vm.forgetGlobals();
      this.chunk = this.compileMain(program.source);
    }
    const { chunk } = this;
    this.hasStarted = true;
    this.required.clear();
    this.modules = new Map();
    for (const source of program.modules ?? []) this.precompile(source);

    const environment: LibraryEnvironment = {
      seed: this.options.seed,
      findModule: (name) => this.findModule(name),
      awaitingFiles: (native) => awaitingFiles(vm, () => undefined, native),
    };
    this.builtIns = openLibraries(vm, environment);
    for (const [name, native] of Object.entries(this.natives)) this.builtIns[name] = new LuaFunction(native);
    chunk.declareGlobals(this.builtIns);
    vm.budget = SLICE;
    this.start(chunk.instantiate(), NO_VALUES);
  }

  begin(name: string, argument?: number): boolean {
    const callee = this.vm.globals.fields[name];
    if (callee instanceof LuaFunction) this.start(callee, argument === undefined ? NO_VALUES : [argument]);
    return callee instanceof LuaFunction;
  }

  proceed(): Interruption | undefined {
    const { vm, thread, args } = this;
    this.args = NO_VALUES;
    this.debuggee.invalidate();
    const result = vm.run(thread, args);
    switch (result) {
      case 'stop':
        return { kind: 'stopped' };
      case 'console':
        return { kind: 'waiting' };
      case 'error':
        return { kind: 'error', error: reportFault(thread, vm.language, this.program.source.placeAt(0)) };
      case 'budget':
        return this.endSlice();
      default:
        return undefined;
    }
  }

  /** The console loads the cart's code as a string, so messages name it by its first line. */
  private compileMain(source: Source): Chunk {
    return new Chunk(this.vm, source, {
      name: this.vm.language.dialect.toBytes(source.text.replace(/\r?\n[^]*/, '\n')),
    });
  }

  reload(program: Program): ReloadReport {
    const reports: ReloadReport[] = [];
    const renew = (source: Source, before: Chunk | undefined, hasRun: boolean): Chunk => {
      if (before?.source.text === source.text) return before;
      const after = source === program.source ? this.compileMain(source) : new Chunk(this.vm, source);
      if (before && hasRun) reports.push(reloadChunk(this, after, before));
      return after;
    };
    this.program = outsideTime(program);
    for (const source of program.modules ?? []) {
      const { path } = source.files[0];
      this.modules.set(path, renew(source, this.modules.get(path), this.required.has(path)));
    }
    this.chunk = renew(program.source, this.chunk, true);
    return { changed: reports.flatMap(({ changed }) => changed), stale: reports.flatMap(({ stale }) => stale) };
  }

  private start(callee: LuaFunction, args: readonly Value[]): void {
    this.thread = this.vm.newThread(callee);
    this.args = args;
  }

  private endSlice(): Interruption {
    const { vm, thread } = this;
    this.memoryWatch.spend(SLICE - vm.budget);
    vm.budget = SLICE;
    if (!this.memoryWatch.isExceeded([thread])) return { kind: 'busy' };
    return {
      kind: 'error',
      error: new CartError(innermostPlace(thread) ?? this.program.source.placeAt(0), 'not enough memory'),
    };
  }

  /** A module with a syntax error is only at fault once it is required. */
  private precompile(source: Source): void {
    try {
      this.modules.set(source.files[0].path, new Chunk(this.vm, source));
    } catch (error) {
      if (!(error instanceof CartError)) throw error;
    }
  }

  private findModule(name: string): ReturnType<LibraryEnvironment['findModule']> {
    const tried = modulePaths(this.program.cart.file.path, this.vm.language.dialect.fromBytes(name));
    for (const path of tried) {
      const chunk = this.modules.get(path) ?? this.compileFile(path);
      if (!chunk) continue;
      this.modules.set(path, chunk);
      this.required.add(path);
      return { path, loader: chunk.instantiate() };
    }
    return { tried };
  }

  private compileFile(path: string): Chunk | undefined {
    const bytes = this.options.host.readFile(path);
    return bytes && new Chunk(this.vm, Source.of(new SourceFile(path, decodeText(bytes))));
  }
}
