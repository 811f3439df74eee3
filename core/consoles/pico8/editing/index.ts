import type { Editing } from '../../../editing/editing';
import { dataOf, editsFor } from './data';

export const EDITING: Editing = {
  bankCount: 1,
  dataOf,
  editsFor,
};
