import type { Editing, View } from '../../../editing/editing';
import { romEdits } from '../formats/rom-edits';

export const EDITING: Editing = {
  bankCount: 1,
  sectionViews: new Map<string, View>([
    ['sprites', { kind: 'sprite' }],
    ['map', { kind: 'map' }],
    ['palette', { kind: 'sprite' }],
    ['flags', { kind: 'sprite' }],
    ['sounds', { kind: 'sfx' }],
    ['music', { kind: 'music' }],
  ]),
  dataOf: ({ rom }) => rom.slice(),
  editsFor: romEdits,
};
