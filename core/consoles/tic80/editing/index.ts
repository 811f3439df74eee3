import type { Editing } from '../../../editing/editing';
import { BANK_COUNT } from '../banks';
import { romEdits } from '../formats/rom-edits';
import { TILE_MAP } from './map';
import { MUSIC } from './music';
import { SECTION_VIEWS } from './sections';
import { SPRITES } from './sprites';
import { SOUNDS } from './sounds';

export const EDITING: Editing = {
  bankCount: BANK_COUNT,
  sectionViews: SECTION_VIEWS,
  sprites: SPRITES,
  map: TILE_MAP,
  sounds: SOUNDS,
  music: MUSIC,
  dataOf: ({ rom }) => rom.slice(),
  editsFor: romEdits,
};
