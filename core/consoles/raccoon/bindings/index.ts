import type { Native } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Device } from '../machine/device';
import { graphicsBindings } from './graphics';
import { inputBindings } from './input';
import { memoryBindings } from './memory';
import { soundBindings } from './sound';
import { systemBindings } from './system';

export function createBuiltIns(device: Device, caller: Caller): Record<string, Native> {
  return {
    ...systemBindings(device),
    ...graphicsBindings(device.canvas, caller),
    ...inputBindings(device.ram),
    ...soundBindings(device.sequencer),
    ...memoryBindings(device.ram),
  };
}
