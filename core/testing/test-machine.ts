import type { Program } from '../cart/cart';
import { CartError, type Place } from '../cart/problem';
import type { Console } from '../consoles/console';
import { createMachine } from '../consoles/machines';
import { JsDebuggee } from '../js/debug/debuggee';
import { JsScript } from '../js/script';
import { LuaDebuggee } from '../lua/debug/debuggee';
import { type Debuggee, EvaluationError } from '../machine/debuggee';
import { outsideTime } from '../machine/history/outside-time';
import type { Host } from '../machine/host';
import { NO_INPUT } from '../machine/input';
import type { Internals } from '../machine/internals';
import type { Machine, MachineOptions, RunResult, SoundFormat } from '../machine/machine';
import { MemoryHost } from '../machine/memory-host';
import { Bench } from './bench';
import type { Driver } from './driver';
import { JsDriver } from './js/driver';
import { LuaDriver } from './lua/driver';
import { screensFolderOf } from './names';
import { Screens } from './screens';
import type { CartTest } from './suite';

interface TestMachineOptions extends MachineOptions {
  /** As in `ScreenOptions`. */
  readonly update?: boolean;
}

/** The cart reads the real files and is heard, but starts without saved data, and what it writes is lost with it. */
class FreshHost extends MemoryHost {
  readonly discardsCaptures = true;

  constructor(private readonly real: Host) {
    super(
      (path) => real.readFile(path),
      (folder) => real.listFolder(folder),
    );
  }

  override print(line: string): void {
    this.real.print(line);
  }

  /** A log starts empty, since fetching the real one is more than a write may wait for. */
  override writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): void {
    super.writeFile(path, bytes, this.files.has(path) ? mode : 'replace');
  }

  override warn(message: string): void {
    this.real.warn(message);
  }
}

/**
 * A console's machine with a test at its controls: the two take turns, and the player is ignored. It has `ended` if
 * the test passes, and gives an `error` if not. Being a machine, it can be debugged and wound back like any other.
 */
export class TestMachine implements Machine {
  readonly ram: Uint8Array;
  readonly soundFormat: SoundFormat;
  readonly debuggee: Debuggee;
  readonly internals: Internals;
  readonly screens: Screens;

  private readonly game: Machine;
  private readonly bench: Bench;
  private readonly driver: Driver;
  private hasBegun = false;
  private outcome: RunResult | undefined = undefined;

  /** Throws `CartError` if the cart or the test's file does not compile. */
  constructor(
    console: Console,
    program: Program,
    private readonly test: CartTest,
    { host, seed, debug, update }: TestMachineOptions,
  ) {
    const options = { host: new FreshHost(host), seed, debug: debug || program.cart.language === 'Lua' };
    const game = (this.game = createMachine(console, program, options));
    ({ ram: this.ram, soundFormat: this.soundFormat, debuggee: this.debuggee, internals: this.internals } = game);
    const { width, height } = console.screen;
    this.screens = new Screens(game, host, {
      folder: screensFolderOf(program.cart.file.path),
      size: { width, height },
      update,
    });
    this.bench = new Bench(
      console.buttons.map(({ name }) => name),
      this.screens,
    );
    this.driver = driverFor(game.debuggee, this.bench, outsideTime(test));
  }

  get frame(): number {
    return this.game.frame;
  }

  get frameRate(): number {
    return this.game.frameRate;
  }

  get cpu(): number | undefined {
    return this.game.cpu;
  }

  get samples(): Float32Array {
    return this.game.samples;
  }

  get border(): Uint32Array | undefined {
    return this.game.border;
  }

  /** Where the test's own function has got to, if it is under way. */
  get placeInTest(): Place | undefined {
    const { place, endLine } = this.test;
    return this.driver
      .places()
      .findLast(({ file, line }) => file === place.file && place.line <= line && line <= endLine);
  }

  run(): RunResult {
    if (this.outcome) return this.outcome;
    const { bench } = this;
    const result = bench.isGamesTurn ? this.play() : this.driver.proceed();
    if (bench.failure !== undefined) return (this.outcome = { kind: 'error', error: this.errorHere(bench.failure) });
    if (result?.kind === 'error' || result?.kind === 'ended') this.outcome = result;
    if (result) return result;
    bench.isGamesTurn = true;
    return { kind: 'busy' };
  }

  render(...args: Parameters<Machine['render']>): void {
    this.game.render(...args);
  }

  /** For a caller that gives up on the test. */
  timeoutError(seconds: number): CartError {
    return this.errorHere(
      `timed out after ${seconds} s${this.hasBegun ? '' : ", before the cart's first frame was over"}`,
    );
  }

  private play(): RunResult {
    const { game, bench } = this;
    const [{ buttons }] = bench.plan;
    const result = game.run({ ...NO_INPUT, buttons });
    if (result.kind === 'ended') {
      bench.hasCartEnded = true;
      bench.plan.length = 0;
    } else if (result.kind === 'frame' && !game.isLate && --bench.plan[0].frames === 0) bench.plan.shift();
    if (bench.plan.length > 0 || bench.failure !== undefined) return result;

    bench.isGamesTurn = false;
    this.hasBegun = true;
    this.screens.gameHandsOver();
    return result.kind === 'ended' ? { kind: 'busy' } : result;
  }

  private errorHere(reason: string): CartError {
    const own = this.driver.places().at(0);
    const place = this.bench.isGamesTurn ? (this.placeOfStop() ?? own) : (own ?? this.placeOfStop());
    return new CartError(place ?? this.test.place, reason);
  }

  private placeOfStop(): Place | undefined {
    try {
      return this.debuggee.stack().find(({ place }) => place)?.place;
    } catch (error) {
      if (error instanceof EvaluationError) return undefined;
      throw error;
    }
  }
}

function driverFor(debuggee: Debuggee, bench: Bench, test: CartTest): Driver {
  if (debuggee instanceof LuaDebuggee) return new LuaDriver(debuggee, bench, test);
  if (debuggee instanceof JsDebuggee && debuggee.script instanceof JsScript)
    return new JsDriver(debuggee.script, bench, test);
  throw new CartError(test.place, "this cart's language cannot be tested");
}
