import type { Editing } from '../../../editing/editing';
import { BANK_COUNT } from '../banks';
import { romEdits } from '../formats/with-rom';

export const EDITING: Editing = {
  bankCount: BANK_COUNT,
  dataOf: ({ rom }) => rom.slice(),
  editsFor: romEdits,
};
