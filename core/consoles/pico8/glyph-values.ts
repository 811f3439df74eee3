import type { Constant } from '../legend';

const BUTTON_GLYPHS = ['⬅️', '➡️', '⬆️', '⬇️', '🅾️', '❎'];

/** The other glyphs are fill patterns, each with the bit that makes its gaps transparent. */
// prettier-ignore
const PATTERN_GLYPHS: Record<string, number> = {
  '█': 0x0000, '▒': 0x5a5a, '🐱': 0x511f, '░': 0x7d7d, '✽': 0xb81d, '●': 0xf99f, '♥': 0x51bf, '☉': 0xb5bf,
  '웃': 0x999f, '⌂': 0xb11f, '😐': 0xa0e0, '♪': 0x9b3f, '◆': 0xb1bf, '…': 0xf5ff, '★': 0xb15f, '⧗': 0x1b1f,
  'ˇ': 0xf5bf, '∧': 0x7adf, '▤': 0x0f0f, '▥': 0x5555,
};

/** The glyphs that are globals when a cart starts. */
export const GLYPH_VALUES: ReadonlyMap<string, Constant> = new Map<string, Constant>([
  ...BUTTON_GLYPHS.map((glyph, value) => [glyph, { value, role: 'button' }] as const),
  ...Object.entries(PATTERN_GLYPHS).map(
    ([glyph, bits]) => [glyph, { value: ((bits << 16) >> 16) + 0.5, role: 'pattern' }] as const,
  ),
]);
