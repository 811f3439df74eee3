import type { LuaThread } from '../../../lua/runtime/thread';
import { first, LuaFunction, NO_VALUES, type Result, truthy, type Value } from '../../../lua/runtime/values';
import { resetDrawState } from '../graphics/draw-state';
import { ROM_SIZE, CUSTOM_FONT, DRAW_STATE, SCREEN, UPPER_MEMORY } from '../memory-map';
import { CartRun, type Launch } from './cart-run';
import { compile } from './compile';
import type { Device } from './device';

/** Takes the running cart out of the device and puts one in. Throws `CartError` if that does not compile. */
export function swapCart(device: Device, launch: Launch): void {
  const { vm, ram, host, run: before } = device;
  before.saveData.flush();
  vm.forgetGlobals();
  const rom = before.launch.program === launch.program ? before.rom : undefined;
  device.run = new CartRun(launch, compile(vm, launch.program), ram, host, rom);
}

/** Sets the device up for the cart that is in it, and gives the thread that runs that. */
export function boot(device: Device, builtIns: Readonly<Record<string, Value>>): LuaThread {
  const { vm, ram } = device;
  const { chunk, rom } = device.run;
  chunk.declareGlobals(builtIns);
  device.chip.stopAll();
  device.recorder.watch(device.run.launch.program);
  // General-purpose and upper memory are how carts hand data to each other, and stay.
  ram.set(rom.subarray(0, ROM_SIZE));
  ram.fill(0, CUSTOM_FONT, DRAW_STATE).fill(0, SCREEN, UPPER_MEMORY);
  resetDrawState(ram);
  device.tlinePrecision = undefined;

  const begin = new LuaFunction((isFast) => {
    device.run.frameRate = truthy(isFast) ? 60 : 30;
    device.run.presentsItself = true;
    return NO_VALUES;
  });
  const enterLoop = (result: Result): Result => {
    const loop = first(result);
    return loop instanceof LuaFunction ? vm.call(loop, [begin, builtIns.flip]) : NO_VALUES;
  };
  return vm.newThread(new LuaFunction(() => vm.after(vm.call(chunk.instantiate(), []), enterLoop, undefined)));
}
