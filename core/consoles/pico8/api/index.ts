import type { ApiGroup } from '../../api';
import { GRAPHICS_API } from './graphics';
import { INPUT_API } from './input';
import { LANGUAGE_API } from './language';
import { MATH_API } from './math';
import { MEMORY_API } from './memory';
import { SOUND_API } from './sound';
import { STRINGS_API } from './strings';
import { SYSTEM_API } from './system';
import { TABLES_API } from './tables';

export const API: readonly ApiGroup[] = [
  { title: 'System', entries: SYSTEM_API },
  { title: 'Graphics', entries: GRAPHICS_API },
  { title: 'Input', entries: INPUT_API },
  { title: 'Sound', entries: SOUND_API },
  { title: 'Memory', entries: MEMORY_API },
  { title: 'Math', entries: MATH_API },
  { title: 'Strings', entries: STRINGS_API },
  { title: 'Tables', entries: TABLES_API },
  { title: 'Language', entries: LANGUAGE_API },
];
