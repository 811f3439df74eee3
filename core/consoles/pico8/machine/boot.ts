import { CartError } from '../../../cart/problem';
import { Chunk } from '../../../lua/compile/chunk';
import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import type { LuaThread } from '../../../lua/runtime/thread';
import { first, LuaFunction, NO_VALUES, type Result, truthy, type Value } from '../../../lua/runtime/values';
import { resetDrawState } from '../graphics/draw-state';
import { CART_DATA_SIZE, CUSTOM_FONT, DRAW_STATE, SCREEN, UPPER_MEMORY } from '../memory-map';
import { CartRun, type Launch } from './cart-run';
import type { Device } from './device';

/** It follows the cart's code as it does on the console, so callbacks may be locals, and may be swapped at any time. */
const GAME_LOOP = `return function(begin, present)
  if (_init) _init()
  if (not (_update60 or _update or _draw)) return
  begin(_update60)
  while true do
    if _update60 then _update60() elseif _update then _update() end
    if (_draw) _draw()
    present()
  end
end`;

/** Puts a cart into the device, and gives the thread that runs it. Throws `CartError` if it does not compile. */
export function boot(device: Device, launch: Launch, builtIns: Readonly<Record<string, Value>>): LuaThread {
  const { vm, ram, run: before } = device;
  const { program } = launch;
  const problem = program.problems.find(({ severity }) => severity === 'error');
  if (problem) throw new CartError(problem, problem.message);
  vm.globals = new FixedTable();
  const chunk = new Chunk(vm, program.source, { epilogue: GAME_LOOP });
  chunk.declareGlobals(builtIns);

  before.saveData.flush();
  device.run = new CartRun(launch, ram, device.host, before.launch.program === program ? before.rom : undefined);
  device.chip.stopAll();
  // General-purpose and upper memory are how carts hand data to each other, and stay.
  ram.set(device.run.rom.subarray(0, CART_DATA_SIZE));
  ram.fill(0, CUSTOM_FONT, DRAW_STATE).fill(0, SCREEN, UPPER_MEMORY);
  resetDrawState(ram);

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
