import type { Native, Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { SHAPES_API } from '../api/graphics-shapes';
import type { Canvas } from '../graphics/canvas';
import { drawEllipse } from '../graphics/ellipses';
import { floodFill, NO_BORDER } from '../graphics/flood-fill';
import { drawFrame, drawLine } from '../graphics/lines';
import { usage, whole } from './arguments';
import { drawn, single } from './graphics-calls';

export function shapeBindings(canvas: Canvas, caller: Caller): Bindings<typeof SHAPES_API, Native> {
  const ink = (color: Value): number => canvas.ink(whole(color));
  const circle = (name: string, isFilled: boolean): Native =>
    function (x, y, radius, color) {
      if (arguments.length !== 4) throw usage(`${name}(x, y, radius, color)`);
      drawEllipse(canvas, whole(x), whole(y), whole(radius), whole(radius), ink(color), isFilled);
      return drawn(canvas, caller);
    };
  const ellipse = (name: string, isFilled: boolean): Native =>
    function (x, y, a, b, color) {
      if (arguments.length !== 5) throw usage(`${name}(x, y, a, b, color)`);
      drawEllipse(canvas, whole(x), whole(y), whole(a), whole(b), ink(color), isFilled);
      return drawn(canvas, caller);
    };

  return {
    line(x0, y0, x1, y1, color) {
      if (arguments.length !== 5) throw usage('line(x0, y0, x1, y1, color)');
      drawLine(canvas, single(x0), single(y0), single(x1), single(y1), ink(color));
      return drawn(canvas, caller);
    },

    rect(x, y, width, height, color) {
      if (arguments.length !== 5) throw usage('rect(x, y, w, h, color)');
      canvas.fill(whole(x), whole(y), whole(width), whole(height), ink(color));
      return drawn(canvas, caller);
    },

    rectb(x, y, width, height, color) {
      if (arguments.length !== 5) throw usage('rectb(x, y, w, h, color)');
      drawFrame(canvas, whole(x), whole(y), whole(width), whole(height), ink(color));
      return drawn(canvas, caller);
    },

    circ: circle('circ', true),
    circb: circle('circb', false),
    elli: ellipse('elli', true),
    ellib: ellipse('ellib', false),

    paint(x, y, color, border) {
      if (arguments.length < 3 || arguments.length > 4) throw usage('paint(x, y, color [, border])');
      const hasBorder = arguments.length === 4 && (whole(border) & 0xff) !== 0xff;
      floodFill(canvas, whole(x), whole(y), ink(color), hasBorder ? ink(border) : NO_BORDER);
      return drawn(canvas, caller);
    },
  };
}
