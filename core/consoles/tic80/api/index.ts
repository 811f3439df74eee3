import { LUA_API } from '../../../lua/library/api/index';
import type { ApiGroup } from '../../api';
import { GRAPHICS_API } from './graphics';
import { INPUT_API } from './input';
import { MEMORY_API } from './memory';
import { SOUND_API } from './sound';
import { SYSTEM_API } from './system';

/** Without a language's library. */
export const OWN_API: readonly ApiGroup[] = [
  { title: 'System', entries: SYSTEM_API },
  { title: 'Graphics', entries: GRAPHICS_API },
  { title: 'Input', entries: INPUT_API },
  { title: 'Sound', entries: SOUND_API },
  { title: 'Memory', entries: MEMORY_API },
];

export const API: readonly ApiGroup[] = [...OWN_API, ...LUA_API];
