import type { Legend } from '../../legend';
import { GLYPH_VALUES } from '../glyph-values';
import { PLAYERS } from '../machine/controls';
import { KEY_BY_SCANCODE } from '../machine/scancodes';
import { PALETTE } from '../palette';
import { describeMusic, describeSfx } from './sounds';
import { STATS } from './stats';
import { SYNTAX } from './syntax';

const FIRST_HIDDEN = 128;

// prettier-ignore
const COLOR_NAMES = [
  'black', 'dark blue', 'dark purple', 'dark green', 'brown', 'dark grey', 'light grey', 'white',
  'red', 'orange', 'yellow', 'green', 'blue', 'lavender', 'pink', 'peach',
  'brownish black', 'midnight blue', 'plum', 'teal', 'dark brown', 'charcoal', 'taupe', 'pale yellow',
  'dark red', 'dark orange', 'lime', 'mid green', 'deep blue', 'mauve', 'coral', 'salmon',
];

export const LEGEND: Legend = {
  colorNames: new Map(COLOR_NAMES.map((name, index) => [index < 16 ? index : FIRST_HIDDEN + index - 16, name])),
  hiddenColors: { first: FIRST_HIDDEN, palette: 1, colors: PALETTE.slice(16) },
  players: PLAYERS,
  buttonsRunOn: false,
  keys: KEY_BY_SCANCODE,
  stats: STATS,
  constants: GLYPH_VALUES,
  syntax: SYNTAX,
  describeSfx,
  describeMusic,
};
