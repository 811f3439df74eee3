import type { Native } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { GRAPHICS_API } from '../api/graphics';
import type { Video } from '../graphics/video';
import { screenBindings } from './graphics-screen';
import { shapeBindings } from './graphics-shapes';
import { spriteBindings } from './graphics-sprites';
import { textBindings } from './graphics-text';
import { triangleBindings } from './graphics-triangles';

// The console goes by the number of arguments: one that is nil counts as 0, and half of a pair is ignored.

export function graphicsBindings(video: Video, caller: Caller): Bindings<typeof GRAPHICS_API, Native> {
  return {
    ...screenBindings(video, caller),
    ...shapeBindings(video.canvas, caller),
    ...triangleBindings(video, caller),
    ...spriteBindings(video.canvas, caller),
    ...textBindings(video.canvas, caller),
  };
}
