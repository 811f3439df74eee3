import { first, isList, NO_VALUES, type Result, SUSPENDED, type Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Canvas } from '../graphics/canvas';
import { wrap } from '../graphics/numbers';
import { orientationOf } from '../graphics/sprites';
import { cellAddress, drawCell, type MapView } from '../graphics/tile-map';
import { MAP_HEIGHT, MAP_WIDTH } from '../memory-map';
import { whole } from './arguments';
import { drawn } from './graphics-calls';

/** How far a call of `map` has come. It is plain data, since the cart's function may be suspended. */
interface Progress {
  readonly view: MapView;
  readonly remap: Value;
  across: number;
  down: number;
}

/** Makes the function that draws a view with a cart's `remap`. That is asked about every cell, visible or not. */
export function remapper(canvas: Canvas, caller: Caller): (view: MapView, remap: Value) => Result {
  function drawAnswer(answer: Result, progress: Progress): void {
    const orientation = isList(answer) ? orientationOf(whole(answer[1]), whole(answer[2])) : 0;
    drawCell(canvas, progress.view, progress.across, progress.down, whole(first(answer)), orientation);
    drawn(canvas, caller);
    if (++progress.across < progress.view.columns) return;
    progress.across = 0;
    progress.down++;
  }

  function proceed(progress: Progress): Result {
    const { view } = progress;
    while (progress.down < view.rows) {
      const column = wrap(view.column + progress.across, MAP_WIDTH);
      const row = wrap(view.row + progress.down, MAP_HEIGHT);
      const answer = caller.call(progress.remap, [canvas.ram[cellAddress(column, row)], column, row]);
      if (answer === SUSPENDED) return caller.hold(resume, progress);
      drawAnswer(answer, progress);
    }
    return NO_VALUES;
  }

  function resume(answer: Result, progress: Progress): Result {
    drawAnswer(answer, progress);
    return proceed(progress);
  }

  return (view, remap) => (view.columns > 0 ? proceed({ view, remap, across: 0, down: 0 }) : NO_VALUES);
}
