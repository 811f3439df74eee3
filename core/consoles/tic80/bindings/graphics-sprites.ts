import { LuaFunction, type Native, NO_VALUES, truthy, type Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { SPRITES_API } from '../api/graphics-sprites';
import type { Canvas } from '../graphics/canvas';
import { segmentIn, TILE_SIZE } from '../graphics/sheet';
import { drawSprite, orientationOf } from '../graphics/sprites';
import { cellAddress, drawMap, isOnMap, type MapView } from '../graphics/tile-map';
import { FONT, HEIGHT, SPRITE_FLAGS, WIDTH } from '../memory-map';
import { usage, whole } from './arguments';
import { drawn, keysOf } from './graphics-calls';
import { remapper } from './graphics-remap';

const SPRITE_COUNT = FONT - SPRITE_FLAGS;

/** 0 if there is no such sprite or flag. */
function flagMask(sprite: number, flag: Value): number {
  const bit = whole(flag) & 0xff;
  return sprite >= 0 && sprite < SPRITE_COUNT && bit < 8 ? 1 << bit : 0;
}

export function spriteBindings(canvas: Canvas, caller: Caller): Bindings<typeof SPRITES_API, Native> {
  const { ram } = canvas;
  const drawRemapped = remapper(canvas, caller);
  return {
    spr(sprite, x, y, keys, scale, flip, rotate, width, height) {
      const count = arguments.length;
      drawSprite(
        canvas,
        whole(sprite),
        count >= 3 ? whole(x) : 0,
        whole(y),
        count >= 9 ? whole(width) : 1,
        count >= 9 ? whole(height) : 1,
        count >= 4 ? keysOf(keys) : 0,
        count >= 5 ? whole(scale) : 1,
        count >= 6 ? orientationOf(whole(flip), whole(rotate)) : 0,
      );
      return drawn(canvas, caller);
    },

    map(column, row, columns, rows, x, y, keys, scale, remap) {
      const count = arguments.length;
      const view: MapView = {
        column: count >= 2 ? whole(column) : 0,
        row: whole(row),
        columns: count >= 4 ? whole(columns) : WIDTH / TILE_SIZE,
        rows: count >= 4 ? whole(rows) : HEIGHT / TILE_SIZE,
        x: count >= 6 ? whole(x) : 0,
        y: whole(y),
        keys: count >= 7 ? keysOf(keys) : 0,
        scale: count >= 8 ? whole(scale) : 1,
        segment: segmentIn(ram),
      };
      if (remap instanceof LuaFunction) return drawRemapped(view, remap);
      drawMap(canvas, view);
      return drawn(canvas, caller);
    },

    mget(x, y) {
      if (arguments.length !== 2) throw usage('mget(x, y)');
      const column = whole(x);
      const row = whole(y);
      return isOnMap(column, row) ? ram[cellAddress(column, row)] : 0;
    },

    mset(x, y, tile) {
      if (arguments.length !== 3) throw usage('mset(x, y, tile)');
      const column = whole(x);
      const row = whole(y);
      if (isOnMap(column, row)) ram[cellAddress(column, row)] = whole(tile);
      return NO_VALUES;
    },

    fget(id, flag) {
      if (arguments.length < 2) throw usage('fget(sprite, flag)');
      const sprite = whole(id);
      const mask = flagMask(sprite, flag);
      return mask !== 0 && (ram[SPRITE_FLAGS + sprite] & mask) !== 0;
    },

    fset(id, flag, value) {
      if (arguments.length < 3) throw usage('fset(sprite, flag, value)');
      const sprite = whole(id);
      const mask = flagMask(sprite, flag);
      if (mask !== 0) ram[SPRITE_FLAGS + sprite] = (ram[SPRITE_FLAGS + sprite] & ~mask) | (truthy(value) ? mask : 0);
      return NO_VALUES;
    },
  };
}
