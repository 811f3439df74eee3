import type { Editing } from '../../../editing/editing';
import { dataOf, editsFor } from './data';
import { SECTION_VIEWS } from './sections';

export const EDITING: Editing = {
  bankCount: 1,
  sectionViews: SECTION_VIEWS,
  dataOf,
  editsFor,
};
