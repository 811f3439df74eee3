import type { Editing } from '../../../editing/editing';
import { BANK_COUNT } from '../banks';
import { romEdits } from '../formats/with-rom';
import { SECTION_VIEWS } from './sections';

export const EDITING: Editing = {
  bankCount: BANK_COUNT,
  sectionViews: SECTION_VIEWS,
  dataOf: ({ rom }) => rom.slice(),
  editsFor: romEdits,
};
