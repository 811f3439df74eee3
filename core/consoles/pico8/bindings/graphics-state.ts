import { LuaTable } from '../../../lua/runtime/table';
import { type Native, NO_VALUES, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { DRAW_STATE_API } from '../api/graphics-state';
import {
  DEFAULT_COLOR,
  narrowClip,
  readInt16,
  resetClip,
  setPen,
  swapFillPattern,
  writeInt16,
} from '../graphics/draw-state';
import {
  DEFAULT_TRANSPARENCY,
  resetPalette,
  resetPalettes,
  swapColor,
  swapTransparencies,
  swapTransparency,
} from '../graphics/palettes';
import { CAMERA_X, CAMERA_Y, CLIP_BOTTOM, CLIP_LEFT, CLIP_RIGHT, CLIP_TOP, PEN_COLOR } from '../memory-map';
import { fixed, truthy, whole } from './arguments';

export function drawStateBindings(ram: Uint8Array): Bindings<typeof DRAW_STATE_API, Native> {
  function swapColors(table: LuaTable, palette: number): void {
    for (let color = 0; color < table.items.length; color++) swapEntry(palette, color, table.items[color]);
    if (table.others === undefined) return;
    for (const [key, value] of table.others) if (typeof key === 'number') swapEntry(palette, whole(key), value);
  }

  function swapEntry(palette: number, color: number, replacement: Value): void {
    if (replacement !== undefined) swapColor(ram, palette, color, whole(replacement));
  }

  return {
    camera(x, y) {
      const previous = [readInt16(ram, CAMERA_X) << 16, readInt16(ram, CAMERA_Y) << 16];
      writeInt16(ram, CAMERA_X, whole(x));
      writeInt16(ram, CAMERA_Y, whole(y));
      return previous;
    },
    clip(x, y, width, height, within) {
      const left = ram[CLIP_LEFT];
      const top = ram[CLIP_TOP];
      const previous = [left << 16, top << 16, (ram[CLIP_RIGHT] - left) << 16, (ram[CLIP_BOTTOM] - top) << 16];
      if (!truthy(within)) resetClip(ram);
      if (arguments.length >= 4) narrowClip(ram, whole(x), whole(y), whole(width), whole(height));
      return previous;
    },
    color(color) {
      const previous = ram[PEN_COLOR];
      setPen(ram, arguments.length > 0 ? fixed(color) : DEFAULT_COLOR << 16);
      return previous << 16;
    },
    pal(first, second, third) {
      if (first instanceof LuaTable) swapColors(first, whole(second));
      else if (arguments.length > 1) return swapColor(ram, whole(third), whole(first), whole(second)) << 16;
      else if (first === undefined) resetPalettes(ram);
      else resetPalette(ram, whole(first));
      return NO_VALUES;
    },
    palt(color, transparent) {
      if (arguments.length > 1) return swapTransparency(ram, whole(color), truthy(transparent));
      return swapTransparencies(ram, arguments.length > 0 ? whole(color) : DEFAULT_TRANSPARENCY) << 16;
    },
    fillp: (pattern) => swapFillPattern(ram, fixed(pattern)),
  };
}
