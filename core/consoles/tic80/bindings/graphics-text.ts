import { type Native, NO_VALUES, type Result, truthy } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { TEXT_API } from '../api/graphics-text';
import type { Canvas } from '../graphics/canvas';
import { FONT_HEIGHT, FONT_WIDTH } from '../graphics/font';
import { FONT_SEGMENT, segmentIn, SHEETS, TILE_SIZE } from '../graphics/sheet';
import { drawText, OWN_COLORS, type TextStyle } from '../graphics/text';
import { FONT, SMALL_FONT } from '../memory-map';
import { whole } from './arguments';
import { drawn, keyOf } from './graphics-calls';

const DEFAULT_COLOR = 15;
/** In proportional text, a space is this much narrower than the font's width. */
const SPACE_SAVING = 2;

export function textBindings(canvas: Canvas, caller: Caller): Bindings<typeof TEXT_API, Native> {
  const { ram } = canvas;
  const write = (text: string, style: TextStyle): Result => {
    const width = drawText(canvas, text, style);
    drawn(canvas, caller);
    return width;
  };

  return {
    print(value, x, y, color, fixed, scale, small) {
      const count = arguments.length;
      if (count === 0) return NO_VALUES;
      const font = truthy(small) ? SMALL_FONT : FONT;
      const ink = count >= 4 ? whole(color) % 16 : DEFAULT_COLOR;
      return caller.withText(value, write, {
        x: count >= 3 ? whole(x) : 0,
        y: whole(y),
        segment: FONT_SEGMENT,
        isAlternate: truthy(small),
        // Colour -1 hides the glyphs, which then measure as spaces. The palette map does not apply.
        keys: ink === -1 ? 0b11 : 0b01,
        ink: ink & 15,
        isFixed: truthy(fixed),
        advance: ram[font + FONT_WIDTH] - (truthy(fixed) ? 0 : SPACE_SAVING),
        lineHeight: ram[font + FONT_HEIGHT],
        scale: count >= 6 ? whole(scale) : 1,
      });
    },

    font(value, x, y, key, width, height, fixed, scale, alternate) {
      const count = arguments.length;
      if (count === 0) return NO_VALUES;
      const segment = segmentIn(ram);
      return caller.withText(value, write, {
        x: count >= 3 ? whole(x) : 0,
        y: whole(y),
        // The glyphs are on the page above or below the one that `spr` starts with.
        segment: segment ^ SHEETS[segment].pagesAcross,
        isAlternate: truthy(alternate),
        keys: keyOf(key),
        ink: OWN_COLORS,
        isFixed: truthy(fixed),
        advance: count >= 6 ? whole(width) : TILE_SIZE,
        lineHeight: count >= 6 ? whole(height) : TILE_SIZE,
        scale: count >= 8 ? whole(scale) : 1,
      });
    },
  };
}
