import type { Editing } from '../../../editing/editing';
import { romEdits } from '../formats/rom-edits';
import { MUSIC_END } from '../memory-map';
import { TILE_MAP } from './map';
import { MUSIC } from './music';
import { SECTION_VIEWS } from './sections';
import { SOUNDS } from './sounds';
import { SPRITES } from './sprites';

export const EDITING: Editing = {
  bankCount: 1,
  sectionViews: SECTION_VIEWS,
  sprites: SPRITES,
  map: TILE_MAP,
  sounds: SOUNDS,
  music: MUSIC,
  // A bin does not hold the rest of the ROM.
  dataOf: ({ rom }) => rom.slice(0, MUSIC_END),
  editsFor: romEdits,
};
