import type { Editing } from '../../../editing/editing';
import { dataOf, editsFor } from './data';
import { SECTION_VIEWS } from './sections';
import { SOUNDS } from './sounds';

export const EDITING: Editing = {
  bankCount: 1,
  sectionViews: SECTION_VIEWS,
  sounds: SOUNDS,
  dataOf,
  editsFor,
};
