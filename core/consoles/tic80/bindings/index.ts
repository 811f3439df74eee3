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
    ...systemBindings(device, caller),
    ...graphicsBindings(device.video, caller),
    ...inputBindings(device.controls),
    ...soundBindings(device.chip),
    ...memoryBindings(device, caller),
  };
}
