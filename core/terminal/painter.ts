import type { Size } from '../media/png';
import { type Cell, cellsOf, type Layout, layoutFor } from './cells';

export const CSI = '\x1b[';

const channels = (rgb: number): string => `${rgb >> 16};${(rgb >> 8) & 255};${rgb & 255}`;

/** Gives the escapes that take a terminal's window from one picture to the next. */
export class Painter {
  readonly layout: Layout;
  private shown: readonly Cell[] = [];

  constructor(
    private readonly screen: Size,
    window: Size,
  ) {
    this.layout = layoutFor(screen, window);
  }

  paint(rgba: Uint8Array): string {
    const { left, top, width } = this.layout;
    const cells = cellsOf(rgba, this.screen, this.layout);
    let text = this.shown.length === 0 ? `${CSI}0m${CSI}2J` : '';
    let [cursor, ink, paper] = [-1, -1, -1];
    cells.forEach((cell, at) => {
      const old = this.shown.at(at);
      if (old?.glyph === cell.glyph && old.ink === cell.ink && old.paper === cell.paper) return;
      if (at !== cursor || at % width === 0)
        text += `${CSI}${top + Math.floor(at / width) + 1};${left + (at % width) + 1}H`;
      if (cell.ink !== ink && cell.glyph !== ' ') text += `${CSI}38;2;${channels((ink = cell.ink))}m`;
      if (cell.paper !== paper) text += `${CSI}48;2;${channels((paper = cell.paper))}m`;
      text += cell.glyph;
      cursor = at + 1;
    });
    this.shown = cells;
    return text;
  }

  /** The pixel in the middle of a cell, which is counted from 1 as terminals do. */
  pixelAt(column: number, row: number): { x: number; y: number } {
    const { left, top, width, height } = this.layout;
    return {
      x: Math.floor(((column - 0.5 - left) * this.screen.width) / width),
      y: Math.floor(((row - 0.5 - top) * this.screen.height) / height),
    };
  }
}
