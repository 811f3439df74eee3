import type { Native } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { GRAPHICS_API } from '../api/graphics';
import { Canvas } from '../graphics/canvas';
import type { Hardware } from '../hardware';
import { shapeBindings } from './graphics-shapes';
import { spriteBindings } from './graphics-sprites';
import { drawStateBindings } from './graphics-state';
import { textBindings } from './graphics-text';

// The console tells a missing argument from a nil one, which is 0; so these functions count `arguments`.

export function graphicsBindings(hardware: Hardware): Bindings<typeof GRAPHICS_API, Native> {
  const canvas = new Canvas(hardware.ram);
  return {
    ...shapeBindings(hardware, canvas),
    ...spriteBindings(hardware, canvas),
    ...textBindings(hardware, canvas),
    ...drawStateBindings(hardware.ram),
  };
}
