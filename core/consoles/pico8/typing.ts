import type { Typing } from '../typing';
import { GLYPHS } from './charset';

const FIRST_PICTURE = 0x80;
/** In the order of their codes, which is that of Shift+A to Shift+Z in the console. */
const PICTURE_NAMES = `block checker cat down dots burst ball heart eye person house left face
  note o diamond ellipsis right star hourglass up birds zigzag x stripes bars`.split(/\s+/);

export const TYPING: Typing = {
  glyphs: Object.fromEntries(PICTURE_NAMES.map((name, index) => [name, GLYPHS[FIRST_PICTURE + index]])),
  paths: {
    before: /^[ \t]*#include[ \t]+([^: \t][^:]*|)$/i,
    separators: ['/', '\\'],
    file: /^(.+\.(?:lua|p8|p8\.png))$/i,
  },
};
