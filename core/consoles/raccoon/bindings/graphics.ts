import type { Native, Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { DRAWING_API, PALETTE_API } from '../api/graphics';
import type { SPRITES_API } from '../api/sprites';
import type { Canvas } from '../graphics/canvas';
import { drawCircle, drawFrame, drawLine } from '../graphics/shapes';
import { cellAt, drawMap, drawSprite } from '../graphics/sprites';
import { drawText } from '../graphics/text';
import { SPRITE_FLAGS } from '../memory-map';
import { real, textOf, whole } from './arguments';

/** Drawing this many pixels takes about as long as a turn of a loop in the cart. */
const PIXELS_PER_TURN = 8;
const FILL_PIXELS = 512;

type GraphicsApi = typeof DRAWING_API & typeof PALETTE_API & typeof SPRITES_API;

export function graphicsBindings(canvas: Canvas, caller: Caller): Bindings<GraphicsApi, Native> {
  const { ram } = canvas;
  const screenX = (x: Value): number => real(x) - canvas.cameraX;
  const screenY = (y: Value): number => real(y) - canvas.cameraY;
  const ink = (color: Value): number => canvas.inkOf(real(color));
  const spend = (pixels: number): undefined => void caller.spend(pixels / PIXELS_PER_TURN);
  const circle =
    (isFilled: boolean): Native =>
    (x, y, radius, color) =>
      spend(64 * drawCircle(canvas, screenX(x) | 0, screenY(y) | 0, whole(radius), ink(color), isFilled));

  return {
    cls(color) {
      canvas.clear(whole(color));
      return spend(FILL_PIXELS);
    },
    cam: (x, y) => void canvas.moveCamera(real(x), real(y)),
    pset: (x, y, color) => void canvas.plot(screenX(x), screenY(y), ink(color)),
    pget: (x, y) => canvas.colorAt(real(x), real(y)),
    line(x0, y0, x1, y1, color) {
      const [left, right] = [x0, x1].map((x) => screenX(Math.floor(real(x))));
      const [top, bottom] = [y0, y1].map((y) => screenY(Math.floor(real(y))));
      return spend(drawLine(canvas, left, top, right, bottom, ink(color)));
    },
    rect(x, y, width, height, color) {
      drawFrame(canvas, screenX(x) | 0, screenY(y) | 0, whole(width), whole(height), ink(color));
      return spend(FILL_PIXELS);
    },
    rectfill(x, y, width, height, color) {
      canvas.fill(screenX(x) | 0, screenY(y) | 0, whole(width), whole(height), ink(color));
      return spend(FILL_PIXELS);
    },
    circ: circle(false),
    circfill: circle(true),
    print(x, y, bytes, color) {
      const text = textOf(bytes);
      spend(16 * text.length);
      return drawText(canvas, screenX(x), screenY(y), text, ink(color));
    },

    palset: (color, red, green, blue) => void canvas.setRgb(real(color), [red, green, blue].map(real)),
    palm: (color, drawnAs) => void canvas.setInk(real(color), whole(drawnAs)),
    palt: (color, transparent) => void canvas.setTransparent(real(color), Boolean(transparent)),

    spr(sprite, x, y, columns = 1, rows = 1, flipX, flipY) {
      const stamp = { columns: real(columns), rows: real(rows), flipsX: Boolean(flipX), flipsY: Boolean(flipY) };
      return spend(drawSprite(canvas, whole(sprite), screenX(x), screenY(y), stamp));
    },
    map(column, row, x, y, columns, rows) {
      const cells = { x: real(column), y: real(row), columns: real(columns), rows: real(rows) };
      return spend(drawMap(canvas, cells, screenX(x), screenY(y)));
    },
    mget: (column, row) => ram[cellAt(real(column), real(row))],
    mset: (column, row, sprite) => void (ram[cellAt(real(column), real(row))] = real(sprite)),
    fget(sprite, flag) {
      const flags = ram[SPRITE_FLAGS + real(sprite)];
      return flag === undefined ? flags : (flags & (1 << real(flag))) !== 0;
    },
    fset(sprite, flag, value) {
      const [at, bit] = [SPRITE_FLAGS + real(sprite), 1 << real(flag)];
      if (value === undefined) ram[at] = real(flag);
      else ram[at] = value ? ram[at] | bit : ram[at] & ~bit;
      return undefined;
    },
  };
}
