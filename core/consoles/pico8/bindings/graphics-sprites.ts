import { type Native, NO_VALUES } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SPRITES_API } from '../api/graphics-sprites';
import { inBitmap, readPixel, writePixel } from '../graphics/bitmap';
import type { Canvas } from '../graphics/canvas';
import { outOfRange } from '../graphics/draw-state';
import { drawTexturedLine, type Texture } from '../graphics/lines';
import { sheetAddress } from '../graphics/remap';
import { SpritePainter } from '../graphics/sprites';
import { TileMap } from '../graphics/tile-map';
import type { Hardware } from '../hardware';
import { PEN_COLOR, SGET_OUT_OF_RANGE, SPRITE_FLAGS } from '../memory-map';
import { fixed, truthy, whole, wholeOr } from './arguments';

/** In a 16.16 count of tiles or sprites, the bits below one pixel. */
const SUBPIXEL_BITS = 13;
const ONE_PIXEL = 1 << SUBPIXEL_BITS;

function isSprite(sprite: number): boolean {
  return sprite >= 0 && sprite < 256;
}

function flagBit(flag: number): number {
  return flag >= 0 && flag < 8 ? 1 << flag : 0;
}

export function spriteBindings(hardware: Hardware, canvas: Canvas): Bindings<typeof SPRITES_API, Native> {
  const { ram } = hardware;
  const painter = new SpritePainter(canvas);
  const tiles = new TileMap(ram);
  const texture: Texture = { x: 0, y: 0, stepX: 0, stepY: 0, fractionBits: 0, layers: 0 };

  const map: Native = (tileX, tileY, x, y, columns, rows, layers) => {
    tiles.locate();
    const width = wholeOr(columns, tiles.width);
    const height = wholeOr(rows, tiles.height);
    hardware.charge(tiles.draw(painter, whole(tileX), whole(tileY), whole(x), whole(y), width, height, whole(layers)));
    return NO_VALUES;
  };

  return {
    spr(sprite, x, y, columns, rows, flipX, flipY) {
      const width = arguments.length > 3 ? fixed(columns) >> SUBPIXEL_BITS : 8;
      const height = arguments.length > 4 ? fixed(rows) >> SUBPIXEL_BITS : 8;
      if (!isSprite(whole(sprite)) || width <= 0 || height <= 0) return NO_VALUES;
      painter.begin();
      painter.selectSprite(whole(sprite), width, height);
      hardware.charge(painter.paint(whole(x), whole(y), width, height, truthy(flipX), truthy(flipY)));
      return NO_VALUES;
    },
    sspr(sheetX, sheetY, sheetWidth, sheetHeight, x, y, toWidth, toHeight, flipX, flipY) {
      const width = whole(arguments.length > 6 ? toWidth : sheetWidth);
      const height = whole(arguments.length > 7 ? toHeight : sheetHeight);
      painter.begin();
      painter.select(whole(sheetX), whole(sheetY), whole(sheetWidth), whole(sheetHeight));
      hardware.charge(painter.paint(whole(x), whole(y), width, height, truthy(flipX), truthy(flipY)));
      return NO_VALUES;
    },
    sget(x, y) {
      const column = whole(x);
      const row = whole(y);
      if (!inBitmap(column, row)) return outOfRange(ram, SGET_OUT_OF_RANGE) << 16;
      return readPixel(ram, sheetAddress(ram), column, row) << 16;
    },
    sset(x, y, color) {
      const chosen = arguments.length > 2 ? whole(color) : ram[PEN_COLOR];
      if (inBitmap(whole(x), whole(y))) writePixel(ram, sheetAddress(ram), whole(x), whole(y), chosen);
      return NO_VALUES;
    },
    fget(sprite, flag) {
      const flags = isSprite(whole(sprite)) ? ram[SPRITE_FLAGS + whole(sprite)] : 0;
      return arguments.length > 1 ? (flags & flagBit(whole(flag))) !== 0 : flags << 16;
    },
    fset(sprite, flag, value) {
      if (arguments.length < 2 || !isSprite(whole(sprite))) return NO_VALUES;
      const address = SPRITE_FLAGS + whole(sprite);
      if (arguments.length === 2) ram[address] = whole(flag);
      else if (truthy(value)) ram[address] |= flagBit(whole(flag));
      else ram[address] &= ~flagBit(whole(flag));
      return NO_VALUES;
    },
    mget(x, y) {
      tiles.locate();
      return tiles.get(whole(x), whole(y)) << 16;
    },
    mset(x, y, sprite) {
      tiles.locate();
      tiles.set(whole(x), whole(y), whole(sprite));
      return NO_VALUES;
    },
    map,
    mapdraw: map,
    tline(x0, y0, x1, y1, mapX, mapY, stepX, stepY, layers) {
      if (arguments.length === 1) {
        hardware.tlinePrecision = whole(x0);
        return NO_VALUES;
      }
      texture.fractionBits = hardware.tlinePrecision ?? SUBPIXEL_BITS;
      texture.x = fixed(mapX);
      texture.y = fixed(mapY);
      texture.stepX = arguments.length > 6 ? fixed(stepX) : ONE_PIXEL;
      texture.stepY = fixed(stepY);
      texture.layers = whole(layers);
      hardware.charge(drawTexturedLine(painter, tiles, whole(x0), whole(y0), whole(x1), whole(y1), texture));
      return NO_VALUES;
    },
  };
}
