import type { View } from '../../../editing/editing';

export const SECTION_VIEWS = new Map<string, View>([
  ['gfx', { kind: 'sprite' }],
  ['gff', { kind: 'sprite' }],
  ['label', { kind: 'sprite', subject: { isLabel: true } }],
  ['map', { kind: 'map' }],
  ['sfx', { kind: 'sfx' }],
  ['music', { kind: 'music' }],
]);
