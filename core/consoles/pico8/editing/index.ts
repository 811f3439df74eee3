import type { Editing } from '../../../editing/editing';
import { dataOf, editsFor } from './data';
import { SHARED_MEMORY, TILE_MAP } from './map';
import { MUSIC } from './music';
import { SECTION_VIEWS } from './sections';
import { SPRITES } from './sprites';
import { SOUNDS } from './sounds';

export const EDITING: Editing = {
  bankCount: 1,
  sectionViews: SECTION_VIEWS,
  sprites: SPRITES,
  map: TILE_MAP,
  sharedMemory: SHARED_MEMORY,
  sounds: SOUNDS,
  music: MUSIC,
  dataOf,
  editsFor,
};
