import type { Program } from '../../../cart/cart';
import { CartError, type Place } from '../../../cart/problem';
import type { Chunk } from '../../../lua/compile/chunk';
import { LuaDebuggee } from '../../../lua/debug/debuggee';
import type { LuaProcess } from '../../../lua/debug/process';
import { MemoryWatch } from '../../../lua/runtime/memory-watch';
import { reportFault } from '../../../lua/runtime/report';
import { innermostPlace, type LuaThread } from '../../../lua/runtime/thread';
import { NO_VALUES, truthy, type Value } from '../../../lua/runtime/values';
import type { Vm } from '../../../lua/runtime/vm';
import type { Input } from '../../../machine/input';
import type { Machine, MachineOptions, RunResult } from '../../../machine/machine';
import { createBuiltIns } from '../bindings/index';
import { Buttons } from '../buttons';
import { SUPPRESS_PAUSE } from '../memory-map';
import { SOUND_FORMAT } from '../sound/chip';
import { boot, swapCart } from './boot';
import type { Launch } from './cart-run';
import { Device, type Request } from './device';
import { Pico8Internals } from './internals';
import { CYCLES_PER_SECOND } from './language';
import { Output } from './output';
import { type Choice, CONFIRM } from './pause-menu';

/** How many cycles one `run` may take before the caller gets a turn. */
const SLICE = 2 ** 20;
/** A cart that has not ended its frame after this long has its frames ended for it, until it next does. */
const STALL = CYCLES_PER_SECOND;
/** What starting a cart takes, so that one which restarts itself at once still gets through its frames. */
const LAUNCH_CYCLES = 2 ** 16;

const FRAME: RunResult = { kind: 'frame' };
const BUSY: RunResult = { kind: 'busy' };

/** A menu item's callback, which runs while the cart's own thread waits. */
interface MenuCall {
  readonly thread: LuaThread;
  readonly closesMenu: boolean;
  args: readonly Value[];
}

/** PICO-8's frame loop. */
class Pico8Machine implements Machine, LuaProcess {
  readonly soundFormat = SOUND_FORMAT;
  readonly ram: Uint8Array;
  readonly vm: Vm;
  readonly builtIns: Readonly<Record<string, Value>>;
  readonly debuggee: LuaDebuggee;
  readonly internals: Pico8Internals;
  frame = 0;
  frameRate = 30;
  cpu = 0;

  private readonly device: Device;
  private readonly output: Output;
  private readonly memoryWatch: MemoryWatch;
  private main: LuaThread;
  private menuCall: MenuCall | undefined;
  private isMidFrame = false;
  private isStalled = false;
  /** Frames to present before the cart goes on. */
  private framesToWait = 0;
  private outcome: RunResult | undefined;

  constructor(program: Program, options: MachineOptions) {
    this.device = new Device({ program }, options);
    this.ram = this.device.ram;
    this.vm = this.device.vm;
    this.output = new Output(this.ram);
    this.memoryWatch = new MemoryWatch(this.vm, 2 ** 22);
    this.builtIns = createBuiltIns(this.device);
    this.debuggee = new LuaDebuggee(this);
    this.debuggee.chunkLoaded(this.chunk);
    this.internals = new Pico8Internals(this.device, this);
    this.device.random.seed(options.seed << 16);
    this.main = boot(this.device, this.builtIns);
    this.output.capturePicture();
  }

  get chunk(): Chunk {
    return this.device.run.chunk;
  }

  get thread(): LuaThread {
    return this.menuCall?.thread ?? this.main;
  }

  get samples(): Float32Array {
    return this.output.samples;
  }

  get isLate(): boolean {
    return this.isStalled || !this.device.run.presentsItself;
  }

  run(input: Input): RunResult {
    if (this.outcome) return this.outcome;
    this.debuggee.invalidate();
    if (!this.isMidFrame) this.beginFrame(input);
    if (this.framesToWait > 0 && (this.menuCall || !this.device.run.menu.isOpen)) {
      this.framesToWait--;
      return this.present();
    }
    return this.outcome ?? (this.device.run.menu.isOpen && !this.menuCall ? this.present() : this.runCart());
  }

  render(rgba: Uint8Array | Uint8ClampedArray, which: 'presented' | 'current' = 'presented'): void {
    const { menu } = this.device.run;
    this.output.render(rgba, which);
    if (menu.isOpen) menu.draw(rgba);
  }

  serveVisitor(input: Input): RunResult {
    const { device, framesToWait } = this;
    const result = this.serve(device.request);
    if (result !== FRAME) return result;
    this.framesToWait = framesToWait;
    device.controls.latch(input, device.run.frameRate);
    return result;
  }

  private beginFrame(input: Input): void {
    const { device } = this;
    this.isMidFrame = true;
    device.resetCycles();
    device.controls.latch(input, device.run.frameRate);
    if (!device.run.menu.isOpen) device.run.wantsMenu ||= device.controls.isFresh(Buttons.pause);
    else if (!this.menuCall) this.choose(device.run.menu.update(device.controls));
  }

  private choose(choice: Choice | undefined): void {
    const { launch } = this.device.run;
    if (choice?.kind === 'item' && choice.callback !== undefined) {
      const closesMenu = (choice.buttons & CONFIRM) !== 0;
      this.menuCall = { thread: this.vm.newThread(choice.callback), args: [choice.buttons << 16], closesMenu };
    } else if (choice) {
      this.closeMenu();
      if (choice.kind === 'reset') this.launch(launch);
      if (choice.kind === 'back' && launch.breadcrumb) this.launch(launch.breadcrumb.back);
      this.framesToWait++;
    }
  }

  private closeMenu(): void {
    this.device.run.menu.isOpen = false;
    this.device.controls.muteHeld();
  }

  /** The cycles after which the frame is presented, whether or not the cart has finished it. */
  private get cycleLimit(): number {
    return this.isLate ? this.device.cyclesPerFrame : STALL;
  }

  private runCart(): RunResult {
    const { device, vm, thread, menuCall } = this;
    const before = device.cycles;
    // Slices end at the same cycles whether or not the debugger stopped on the way.
    device.grant(Math.ceil(Math.min(SLICE - (before % SLICE), this.cycleLimit - before)));
    const result = vm.run(thread, menuCall?.args);
    if (menuCall) menuCall.args = NO_VALUES;
    this.memoryWatch.spend(device.cycles - before);

    if (result === 'stop') return { kind: 'stopped' };
    if (result === 'error') return this.fail(reportFault(thread, vm.language, this.cartStart));
    if (result !== 'budget' && result !== 'console')
      return menuCall ? this.endMenuCall(menuCall, result) : this.finish({ kind: 'ended' });
    if (this.memoryWatch.isExceeded([this.main, thread])) {
      return this.fail(new CartError(innermostPlace(thread) ?? this.cartStart, 'out of memory'));
    }
    if (result === 'console') return this.serve(device.request);
    if (device.cycles < this.cycleLimit) return BUSY;
    this.isStalled = device.run.presentsItself;
    return this.present();
  }

  private endMenuCall({ closesMenu }: MenuCall, [staysOpen]: readonly Value[]): RunResult {
    this.menuCall = undefined;
    const result = this.present();
    if (closesMenu && !truthy(staysOpen)) this.closeMenu();
    return result;
  }

  private serve(request: Request): RunResult {
    switch (request.kind) {
      case 'frames':
        this.device.run.presentsItself = true;
        this.isStalled = false;
        this.framesToWait = request.count - 1;
        return this.present();
      case 'launch':
        this.launch(request.launch);
        return this.outcome ?? BUSY;
      case 'file':
        return { kind: 'waiting' };
      case 'end':
        return this.finish({ kind: 'ended' });
    }
  }

  private launch(launch: Launch): void {
    try {
      swapCart(this.device, launch);
      this.main = boot(this.device, this.builtIns);
    } catch (error) {
      if (!(error instanceof CartError)) throw error;
      this.fail(error);
    }
    this.menuCall = undefined;
    this.isStalled = false;
    this.framesToWait = 0;
    this.device.charge(LAUNCH_CYCLES);
  }

  private present(): RunResult {
    const { device, output, ram } = this;
    const { run, chip, uptime } = device;
    const ticks = 60 / run.frameRate;
    device.uptime += ticks;
    output.capturePicture();
    output.captureSound(run.menu.isOpen && !chip.playsInMenu ? undefined : chip, uptime, device.uptime);
    run.saveData.flush();
    if (!run.menu.isOpen) {
      run.ticks += ticks;
      device.recorder.framePresented(output, ticks, !this.isLate);
    }

    if (run.wantsMenu && ram[SUPPRESS_PAUSE] !== 1) run.menu.open();
    if (run.wantsMenu) ram[SUPPRESS_PAUSE] = 0;
    run.wantsMenu = this.isMidFrame = false;
    this.cpu = device.cycles / device.cyclesPerFrame;
    this.frameRate = run.frameRate;
    this.frame++;
    return FRAME;
  }

  private get cartStart(): Place {
    return this.device.run.launch.program.source.placeAt(0);
  }

  private fail(error: CartError): RunResult {
    return this.finish({ kind: 'error', error });
  }

  private finish(outcome: RunResult): RunResult {
    this.device.run.saveData.flush();
    this.device.stdout.flush();
    this.output.capturePicture();
    return (this.outcome = outcome);
  }
}

export function createMachine(program: Program, options: MachineOptions): Machine {
  return new Pico8Machine(program, options);
}
