// A picture as the character cells of a terminal, which are about twice as high as wide.
import type { Size } from '../media/png';

export interface Cell {
  readonly glyph: string;
  /** As 0xRRGGBB. */
  readonly ink: number;
  readonly paper: number;
}

/** Where a picture stands in the window, in cells, and how many dots each cell has. */
export interface Layout extends Size {
  readonly left: number;
  readonly top: number;
  readonly dots: Size;
}

const HALVES = { width: 1, height: 2 };
const SEXTANTS = { width: 2, height: 3 };

/** Half blocks are exact, so they are used wherever the picture fits. */
export function layoutFor(screen: Size, window: Size): Layout {
  const room = (dots: Size): number =>
    Math.min((window.width * dots.width) / screen.width, (window.height * dots.height) / screen.height);
  const [dots, zoom] = room(HALVES) >= 1 ? [HALVES, Math.floor(room(HALVES))] : [SEXTANTS, Math.min(room(SEXTANTS), 1)];
  const width = Math.min(Math.ceil((screen.width * zoom) / dots.width), window.width);
  const height = Math.min(Math.ceil((screen.height * zoom) / dots.height), window.height);
  return { left: (window.width - width) >> 1, top: (window.height - height) >> 1, width, height, dots };
}

/** Row by row. */
export function cellsOf(rgba: Uint8Array, screen: Size, { width, height, dots }: Layout): Cell[] {
  // A picture that only nearly fills its last row of cells repeats its own last row there, rather than stretch.
  const step = Math.max(screen.width / (width * dots.width), screen.height / (height * dots.height));
  const colorAt = (x: number, y: number): number => {
    const at =
      4 *
      (Math.min(Math.floor(y * step), screen.height - 1) * screen.width +
        Math.min(Math.floor(x * step), screen.width - 1));
    return (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
  };
  const cells: Cell[] = [];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const colors: number[] = [];
      for (let y = 0; y < dots.height; y++)
        for (let x = 0; x < dots.width; x++) colors.push(colorAt(column * dots.width + x, row * dots.height + y));
      cells.push(cellOf(colors));
    }
  }
  return cells;
}

function distance(a: number, b: number): number {
  return ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 255) - ((b >> 8) & 255)) ** 2 + ((a & 255) - (b & 255)) ** 2;
}

/** A cell has two colours: the pair that its dots are nearest to. */
function cellOf(colors: readonly number[]): Cell {
  const distinct = [...new Set(colors)];
  if (distinct.length === 1) return { glyph: ' ', ink: colors[0], paper: colors[0] };
  if (colors.length === 2) return { glyph: '▀', ink: colors[0], paper: colors[1] };
  let best = { ink: 0, paper: 0, error: Infinity };
  distinct.forEach((ink, index) => {
    for (const paper of distinct.slice(index + 1)) {
      const error = colors.reduce((sum, color) => sum + Math.min(distance(color, ink), distance(color, paper)), 0);
      if (error < best.error) best = { ink, paper, error };
    }
  });
  const { ink, paper } = best;
  const mask = colors.reduce(
    (bits, color, dot) => (distance(color, ink) <= distance(color, paper) ? bits | (1 << dot) : bits),
    0,
  );
  return { glyph: sextant(mask), ink, paper };
}

const [LEFT_HALF, RIGHT_HALF] = [0b010101, 0b101010];

/** Unicode's sextants count up in binary, without the two halves that it had already. */
function sextant(mask: number): string {
  if (mask === LEFT_HALF || mask === RIGHT_HALF) return mask === LEFT_HALF ? '▌' : '▐';
  return String.fromCodePoint(0x1fb00 + mask - 1 - Number(mask > LEFT_HALF) - Number(mask > RIGHT_HALF));
}
