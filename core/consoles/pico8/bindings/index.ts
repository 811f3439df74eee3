import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import { Fields } from '../../../lua/runtime/table';
import { LuaFunction, type Native, type Value } from '../../../lua/runtime/values';
import { toP8scii } from '../charset';
import { GLYPH_VALUES } from '../glyph-values';
import type { Device } from '../machine/device';
import { graphicsBindings } from './graphics';
import { inputBindings } from './input';
import { languageBindings } from './language';
import { mathBindings } from './math';
import { memoryBindings } from './memory';
import { soundBindings } from './sound';
import { characterAt, stringBindings } from './strings';
import { systemBindings } from './system';
import { tableBindings } from './tables';

/** The globals that a cart starts with. */
export function createBuiltIns(device: Device): Record<string, Value> {
  const { vm } = device;
  const graphics = graphicsBindings(device);
  const natives: Record<string, Native> = {
    ...systemBindings(device, graphics.print),
    ...graphics,
    ...inputBindings(device),
    ...soundBindings(device, device.chip),
    ...memoryBindings(device),
    ...mathBindings(device),
    ...stringBindings(device),
    ...tableBindings(vm),
    ...languageBindings(vm),
  };
  const globals = new Fields();
  for (const [name, native] of Object.entries(natives)) globals[name] = new LuaFunction(native);
  globals.next = vm.next;
  for (const [glyph, { value }] of GLYPH_VALUES) globals[toP8scii(glyph)] = (value * 0x10000) | 0;

  vm.typeMetatables.string = new FixedTable();
  vm.typeMetatables.string.set('__index', new LuaFunction(characterAt));
  return globals;
}
