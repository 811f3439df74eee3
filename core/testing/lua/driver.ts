import { CartError, type Place } from '../../cart/problem';
import { Source } from '../../cart/source';
import { Chunk } from '../../lua/compile/chunk';
import type { LuaDebuggee } from '../../lua/debug/debuggee';
import { preview } from '../../lua/debug/preview';
import { MemoryWatch } from '../../lua/runtime/memory-watch';
import { reportFault } from '../../lua/runtime/report';
import type { LuaTable } from '../../lua/runtime/table';
import { framesThrough, LuaFrame, type LuaThread } from '../../lua/runtime/thread';
import { isCallable } from '../../lua/runtime/types';
import {
  type Box,
  listOf,
  LuaFunction,
  type Native,
  NO_VALUES,
  type Result,
  type Value,
} from '../../lua/runtime/values';
import type { Vm } from '../../lua/runtime/vm';
import { awaitingFiles } from '../../lua/runtime/waiting';
import { SLICE } from '../../lua/script';
import { NO_INPUT } from '../../machine/input';
import type { RunResult } from '../../machine/machine';
import { TEST_FUNCTIONS, type TestFunction } from '../api';
import type { Bench } from '../bench';
import { type Driver, notDefined, RESTARTED } from '../driver';
import { FUNCTIONS, needsFunction } from '../functions';
import type { CartTest } from '../suite';
import { seeAll } from './seen';

/** Runs a test as a thread of its own in the cart's VM, which must be a debug build: only that shows top-level locals. */
export class LuaDriver implements Driver {
  private readonly vm: Vm;
  private readonly thread: LuaThread;
  private readonly memoryWatch: MemoryWatch;
  /** Those that the test began with. A restart makes new ones. */
  private globals: LuaTable | undefined = undefined;
  private isWaiting = false;

  /** Throws `CartError` if the test's file does not compile. */
  constructor(
    private readonly debuggee: LuaDebuggee,
    private readonly bench: Bench,
    private readonly test: CartTest,
  ) {
    const vm = (this.vm = debuggee.process.vm);
    const chunk = test.file && new Chunk(vm, Source.of(test.file), { environment: { value: this.cartScope() } });
    const load = (): Result => (chunk ? vm.call(chunk.instantiate(), NO_VALUES) : NO_VALUES);
    this.thread = vm.newThread(new LuaFunction(() => vm.after(load(), () => this.callTest(), undefined)));
    this.memoryWatch = new MemoryWatch(vm, 8 * SLICE);
  }

  proceed(): RunResult | undefined {
    const { vm, bench, thread } = this;
    if (!this.globals) this.install();
    vm.visitor = thread;
    this.debuggee.invalidate();
    if (vm.globals !== this.globals) return void (bench.failure = RESTARTED);

    // The test's work is not charged to the game's frame.
    const { budget } = vm;
    vm.budget = SLICE;
    this.isWaiting = false;
    const result = vm.run(thread);
    this.memoryWatch.spend(SLICE - vm.budget);
    vm.budget = budget;

    if (bench.failure !== undefined) return undefined;
    if (result === 'stop') return { kind: 'stopped' };
    if (result === 'error') return { kind: 'error', error: reportFault(thread, vm.language, this.test.place) };
    if (typeof result !== 'string') return { kind: 'ended' };
    if (this.memoryWatch.isExceeded([thread])) {
      return { kind: 'error', error: new CartError(this.places().at(0) ?? this.test.place, 'out of memory') };
    }
    if (result === 'budget') return { kind: 'busy' };
    if (bench.plan.length > 0) return (vm.visitor = undefined);
    return this.serveBuiltIn();
  }

  places(): Place[] {
    return framesThrough(this.thread).flatMap(({ frame }) =>
      frame instanceof LuaFrame && frame.isInFile ? frame.place : [],
    );
  }

  private serveBuiltIn(): RunResult | undefined {
    const { process } = this.debuggee;
    if (this.isWaiting || !process.serveVisitor) return { kind: 'waiting' };
    const result = process.serveVisitor({ ...NO_INPUT, buttons: this.bench.held });
    if (result.kind === 'frame') this.bench.screens.gameHandsOver();
    return result.kind === 'ended'
      ? void (this.bench.failure = 'the cart was stopped before the test was over')
      : result;
  }

  /** A test file's globals: the cart's top-level locals, and behind them its globals. */
  private cartScope(): LuaTable {
    const { vm } = this;
    const [scope, meta] = [new vm.language.numbers.Table(), new vm.language.numbers.Table()];
    const assign: Native = (_, key, value) => {
      const box = this.localOfCart(key);
      if (box) box.value = value;
      else vm.globals.set(key, value);
      return NO_VALUES;
    };
    meta.set('__index', new LuaFunction((_, key) => this.valueInCart(key)));
    meta.set('__newindex', new LuaFunction(assign));
    scope.meta = meta;
    return scope;
  }

  private localOfCart(name: Value): Box | undefined {
    return typeof name === 'string' ? this.vm.localsOfFile(this.debuggee.process.chunk.path).get(name) : undefined;
  }

  private valueInCart(name: Value): Value {
    const box = this.localOfCart(name);
    return box ? box.value : this.vm.globals.get(name);
  }

  private callTest(): Result {
    const { vm, test } = this;
    const name = vm.language.dialect.toBytes(test.name);
    const callee = vm.localsOfFile(test.place.file).get(name)?.value ?? this.valueInCart(name);
    if (callee instanceof LuaFunction) return vm.call(callee, NO_VALUES);
    this.bench.failure = notDefined(test.name);
    return NO_VALUES;
  }

  /** A cart keeps its own function of the same name. */
  private install(): void {
    const globals = (this.globals = this.vm.globals);
    for (const [name] of TEST_FUNCTIONS) {
      if (globals.get(name) === undefined) globals.set(name, new LuaFunction(this.nativeFor(name)));
    }
  }

  private nativeFor(name: TestFunction): Native {
    const { vm, bench } = this;
    const perform = (job: () => void): Result => {
      bench.attempt(job);
      return bench.failure !== undefined || (!bench.isGamesTurn && bench.plan.length > 0) ? vm.pause() : NO_VALUES;
    };
    const call: Native = (...args) => perform(() => FUNCTIONS[name](bench, ...seeAll(args, vm.language)));
    if (name !== 'assert_fails') return awaitingFiles(vm, () => (this.isWaiting = true), call);

    const judge = (result: Result, { callee, wanted }: { callee: LuaFunction; wanted: Value }): Result => {
      const [hasReturned, error] = listOf(result);
      const message = typeof error === 'string' ? error : vm.language.dialect.toBytes(preview(error, vm.language));
      return call.call(callee, hasReturned ? undefined : message, wanted);
    };
    return function (action, wanted) {
      if (isCallable(action)) return vm.after(vm.protect(action, NO_VALUES), judge, { callee: this, wanted });
      return perform(() => {
        throw needsFunction(...seeAll([action], vm.language));
      });
    };
  }
}
