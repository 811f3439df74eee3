import type { ApiGroup } from '../../api';
import { DRAWING_API, PALETTE_API } from './graphics';
import { INPUT_API } from './input';
import { MATH_API } from './math';
import { MEMORY_API } from './memory';
import { SOUND_API } from './sound';
import { SPRITES_API } from './sprites';
import { NETWORK_API, SYSTEM_API } from './system';

export const API: readonly ApiGroup[] = [
  { title: 'Game loop', entries: SYSTEM_API },
  { title: 'Drawing', entries: DRAWING_API },
  { title: 'Palette', entries: PALETTE_API },
  { title: 'Sprites and map', entries: SPRITES_API },
  { title: 'Sound', entries: SOUND_API },
  { title: 'Input', entries: INPUT_API },
  { title: 'Maths', entries: MATH_API },
  { title: 'Memory', entries: MEMORY_API },
  { title: 'Network', entries: NETWORK_API },
];

export { SHORTCUTS } from './shortcuts';
