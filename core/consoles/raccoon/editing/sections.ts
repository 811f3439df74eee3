import type { View } from '../../../editing/editing';

export const SECTION_VIEWS = new Map<string, View>([
  ['sprites', { kind: 'sprite' }],
  ['map', { kind: 'map' }],
  ['palette', { kind: 'sprite' }],
  ['flags', { kind: 'sprite' }],
  ['sounds', { kind: 'sfx' }],
  ['music', { kind: 'music' }],
]);
