import type { ApiTable } from '../../api';
import { SHAPES_API } from './graphics-shapes';
import { SPRITES_API } from './graphics-sprites';
import { DRAW_STATE_API } from './graphics-state';
import { TEXT_API } from './graphics-text';

export const GRAPHICS_API = {
  ...SHAPES_API,
  ...SPRITES_API,
  ...TEXT_API,
  ...DRAW_STATE_API,
} as const satisfies ApiTable;
