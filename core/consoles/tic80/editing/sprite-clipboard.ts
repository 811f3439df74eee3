import { blockFrom, type ClipForm, digitsOf } from '../../../editing/sprite-clipboard';
import { TILE_SIZE } from '../graphics/sheet';

/** The sizes of the console's own canvas. */
const SIDES = [8, 16, 32, 64];

/** A square of hex digits, and at 4 bits a pixel then each sprite's flags, with the low digit first. */
export const CLIP_FORM: ClipForm = {
  write({ block, flags }) {
    if (block.width !== block.height || !SIDES.includes(block.width)) return undefined;
    return digitsOf(block) + (flags ?? []).map((bits) => (bits & 15).toString(16) + (bits >> 4).toString(16)).join('');
  },
  read(text) {
    const side = SIDES.find((side) => [0, 2 * (side / TILE_SIZE) ** 2].includes(text.length - side * side));
    if (!side || /[^\da-f]/.test(text)) return undefined;
    const pairs = text.slice(side * side).match(/../g);
    return { block: blockFrom(text, side, side), flags: pairs?.map(([low, high]) => parseInt(high + low, 16)) };
  },
};
