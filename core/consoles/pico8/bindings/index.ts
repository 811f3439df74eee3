import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import { Fields } from '../../../lua/runtime/table';
import { LuaFunction, type Native, type Value } from '../../../lua/runtime/values';
import { toP8scii } from '../charset';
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

const BUTTON_GLYPHS = ['⬅️', '➡️', '⬆️', '⬇️', '🅾️', '❎'];

/** The other glyphs are fill patterns, each with the bit that makes its gaps transparent. */
// prettier-ignore
const PATTERN_GLYPHS: Record<string, number> = {
  '█': 0x0000, '▒': 0x5a5a, '🐱': 0x511f, '░': 0x7d7d, '✽': 0xb81d, '●': 0xf99f, '♥': 0x51bf, '☉': 0xb5bf,
  '웃': 0x999f, '⌂': 0xb11f, '😐': 0xa0e0, '♪': 0x9b3f, '◆': 0xb1bf, '…': 0xf5ff, '★': 0xb15f, '⧗': 0x1b1f,
  'ˇ': 0xf5bf, '∧': 0x7adf, '▤': 0x0f0f, '▥': 0x5555,
};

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
  BUTTON_GLYPHS.forEach((glyph, button) => (globals[toP8scii(glyph)] = button << 16));
  for (const [glyph, pattern] of Object.entries(PATTERN_GLYPHS)) globals[toP8scii(glyph)] = (pattern << 16) | 0x8000;

  vm.typeMetatables.string = new FixedTable();
  vm.typeMetatables.string.set('__index', new LuaFunction(characterAt));
  return globals;
}
