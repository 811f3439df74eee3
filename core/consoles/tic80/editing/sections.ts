import type { View } from '../../../editing/editing';
import { BANK, type BankPart } from '../banks';
import { SLOTS } from '../formats/parts';

const PART_VIEWS = new Map<BankPart, View>([
  [BANK.tiles, { kind: 'sprite', subject: { item: 0 } }],
  [BANK.sprites, { kind: 'sprite', subject: { item: 256 } }],
  [BANK.flags, { kind: 'sprite' }],
  [BANK.palettes, { kind: 'sprite' }],
  [BANK.screen, { kind: 'sprite', subject: { isLabel: true } }],
  [BANK.map, { kind: 'map' }],
  [BANK.waveforms, { kind: 'sfx' }],
  [BANK.sfx, { kind: 'sfx' }],
  [BANK.patterns, { kind: 'music' }],
  [BANK.tracks, { kind: 'music' }],
]);

export const SECTION_VIEWS = new Map(
  SLOTS.flatMap(({ name, part, bank }): [string, View][] => {
    const view = PART_VIEWS.get(part);
    return view ? [[name, { kind: view.kind, subject: { ...view.subject, bank } }]] : [];
  }),
);
