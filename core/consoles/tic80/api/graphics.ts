import type { ApiTable } from '../../api';
import { SCREEN_API } from './graphics-screen';
import { SHAPES_API } from './graphics-shapes';
import { SPRITES_API } from './graphics-sprites';
import { TEXT_API } from './graphics-text';
import { TRIANGLES_API } from './graphics-triangles';

export const GRAPHICS_API = {
  ...SCREEN_API,
  ...SHAPES_API,
  ...TRIANGLES_API,
  ...SPRITES_API,
  ...TEXT_API,
} as const satisfies ApiTable;
