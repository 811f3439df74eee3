import type { Gesture, Pointer, Strokes } from './gesture';
import { type Box, boxOf, contains, forEachCell, type Grid, type Point } from './grid';
import { drawEllipse, drawLine, drawRectangle, floodFill, type Pen, replaceAll } from './strokes';

export type PaintTool = 'pencil' | 'line' | 'rectangle' | 'ellipse' | 'fill' | 'replace';

export const LARGEST_BRUSH = 8;

interface Paint {
  readonly grid: Grid;
  readonly strokes: Strokes;
  /** Nothing outside this box changes. */
  readonly within: Box;
  readonly color: number;
  /** The side of the pencil and of lines, in pixels. */
  readonly brush: number;
  readonly isFilled: boolean;
}

/** The same grid, of which only a box can be written to. */
export function confine(grid: Grid, box: Box): Grid {
  return {
    width: grid.width,
    height: grid.height,
    get: (x, y) => grid.get(x, y),
    set: (x, y, value) => void (contains(box, { x, y }) && grid.set(x, y, value)),
  };
}

/** The pixels that a brush covers. */
export function brushAt({ x, y }: Point, size: number): Box {
  const reach = (size - 1) >> 1;
  return { x: x - reach, y: y - reach, width: size, height: size };
}

/** Ctrl makes the pencil replace a colour, and turns filling of shapes the other way. Shift makes shapes regular. */
export function paintGesture(tool: PaintTool, paint: Paint, start: Pointer): Gesture {
  const { grid, strokes, within, color, isFilled } = paint;
  const pen: Pen = { grid, within, ink: color };
  const ending = { end: () => strokes.commit(), cancel: () => strokes.rollBack() };

  if (tool === 'fill' || tool === 'replace' || (tool === 'pencil' && start.ctrl)) {
    strokes.preview(() => (tool === 'fill' && !start.ctrl ? floodFill : replaceAll)(pen, start));
    return ending;
  }

  let last: Point = start;
  const move = (to: Pointer): void => {
    if (tool !== 'pencil') strokes.rollBack();
    strokes.preview(() => {
      if (tool === 'pencil') brushLine(paint, last, to);
      else if (tool === 'line') brushLine(paint, start, to.shift ? straighten(start, to) : to);
      else {
        const draw = tool === 'rectangle' ? drawRectangle : drawEllipse;
        draw(pen, start, to.shift ? squareOff(start, to) : to, isFilled !== to.ctrl);
      }
    });
    last = to;
  };
  move(start);
  return { ...ending, move, spans: tool !== 'pencil' };
}

function brushLine({ grid, within, color, brush }: Paint, from: Point, to: Point): void {
  forEachCell(brushAt(boxOf(grid), brush), (dx, dy) => {
    const [a, b] = [from, to].map(({ x, y }) => ({ x: x + dx, y: y + dy }));
    drawLine({ grid, within, ink: color }, a, b);
  });
}

function squareOff(from: Point, to: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const side = Math.max(Math.abs(dx), Math.abs(dy));
  return { x: from.x + (dx < 0 ? -side : side), y: from.y + (dy < 0 ? -side : side) };
}

/** To the nearest slope that pixels draw evenly: flat, one in two, or one in one. */
function straighten(from: Point, to: Point): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [long, short] = [Math.max(Math.abs(dx), Math.abs(dy)), Math.min(Math.abs(dx), Math.abs(dy))];
  const slope = Math.round((2 * short) / (long || 1)) / 2;
  // Steps of two pixels each make an even count of pixels, and so an odd distance.
  const along = slope === 0.5 ? long | 1 : long;
  const aside = Math.floor(along * slope);
  const [x, y] = Math.abs(dx) >= Math.abs(dy) ? [along, aside] : [aside, along];
  return { x: from.x + Math.sign(dx) * x, y: from.y + Math.sign(dy) * y };
}
