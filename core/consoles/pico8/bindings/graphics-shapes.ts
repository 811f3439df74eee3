import { type Native, NO_VALUES, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SHAPES_API } from '../api/graphics-shapes';
import { inBitmap, readPixel } from '../graphics/bitmap';
import { type Canvas, clearScreen } from '../graphics/canvas';
import { CYCLES } from '../graphics/costs';
import { hasFeature, invertsFill, outOfRange, readInt16, setPen, writeInt16 } from '../graphics/draw-state';
import { drawLine } from '../graphics/lines';
import { screenAddress } from '../graphics/remap';
import { drawNothing, drawOval, drawPixel, drawRect, drawRoundedRect, type ShapeStyle } from '../graphics/shapes';
import type { Hardware } from '../hardware';
import * as at from '../memory-map';
import { fixed, whole } from './arguments';

const DEFAULT_RADIUS = 4 << 16;

export function shapeBindings(hardware: Hardware, canvas: Canvas): Bindings<typeof SHAPES_API, Native> {
  const { ram } = hardware;

  /** Takes a colour argument as the pen, and gives the style that it makes of `style`. */
  function takeColor(style: ShapeStyle, color: Value): ShapeStyle {
    const bits = fixed(color);
    setPen(ram, bits);
    return style === 'filled' && invertsFill(ram, bits) ? 'outside' : style;
  }

  const boxed = (draw: typeof drawRect, style: ShapeStyle): Native =>
    function (x0, y0, x1, y1, color) {
      const chosen = arguments.length > 4 ? takeColor(style, color) : style;
      hardware.charge(draw(canvas, chosen, whole(x0), whole(y0), whole(x1), whole(y1)));
      return NO_VALUES;
    };

  const rounded = (style: ShapeStyle): Native =>
    function (x, y, width, height, radius, color) {
      const chosen = arguments.length > 5 ? takeColor(style, color) : style;
      hardware.charge(drawRoundedRect(canvas, chosen, whole(x), whole(y), whole(width), whole(height), whole(radius)));
      return NO_VALUES;
    };

  const circle = (style: ShapeStyle): Native =>
    function (x, y, radius, color) {
      const chosen = arguments.length > 3 ? takeColor(style, color) : style;
      const bits = arguments.length > 2 ? fixed(radius) : DEFAULT_RADIUS;
      const left = whole(x) - (bits >> 16);
      const top = whole(y) - (bits >> 16);
      const span = hasFeature(ram, at.EVEN_CIRCLES) ? bits >> 15 : (bits >> 16) * 2;
      hardware.charge(
        bits < 0 ? drawNothing(canvas, chosen) : drawOval(canvas, chosen, left, top, left + span, top + span),
      );
      return NO_VALUES;
    };

  function endLineAt(x: number, y: number): void {
    writeInt16(ram, at.LINE_END_X, x);
    writeInt16(ram, at.LINE_END_Y, y);
    ram[at.LINE_END_UNSET] = 0;
  }

  function continueLine(x: number, y: number): void {
    if (ram[at.LINE_END_UNSET] === 0) {
      hardware.charge(drawLine(canvas, readInt16(ram, at.LINE_END_X), readInt16(ram, at.LINE_END_Y), x, y));
    }
    endLineAt(x, y);
  }

  return {
    cls(color) {
      clearScreen(ram, whole(color));
      hardware.charge(CYCLES.cls);
      return NO_VALUES;
    },
    pset(x, y, color) {
      if (arguments.length > 2) setPen(ram, fixed(color));
      drawPixel(canvas, whole(x), whole(y));
      return NO_VALUES;
    },
    pget(x, y) {
      const column = whole(x) - readInt16(ram, at.CAMERA_X);
      const row = whole(y) - readInt16(ram, at.CAMERA_Y);
      if (!inBitmap(column, row)) return outOfRange(ram, at.PGET_OUT_OF_RANGE) << 16;
      return readPixel(ram, screenAddress(ram), column, row) << 16;
    },
    line(first, second, third, fourth, fifth) {
      const count = arguments.length;
      if (count < 2) {
        if (count === 1) setPen(ram, fixed(first));
        ram[at.LINE_END_UNSET] = 1;
      } else if (count < 4) {
        if (count === 3) setPen(ram, fixed(third));
        continueLine(whole(first), whole(second));
      } else {
        if (count > 4) setPen(ram, fixed(fifth));
        hardware.charge(drawLine(canvas, whole(first), whole(second), whole(third), whole(fourth)));
        endLineAt(whole(third), whole(fourth));
      }
      return NO_VALUES;
    },
    rect: boxed(drawRect, 'outline'),
    rectfill: boxed(drawRect, 'filled'),
    rrect: rounded('outline'),
    rrectfill: rounded('filled'),
    circ: circle('outline'),
    circfill: circle('filled'),
    oval: boxed(drawOval, 'outline'),
    ovalfill: boxed(drawOval, 'filled'),
  };
}
