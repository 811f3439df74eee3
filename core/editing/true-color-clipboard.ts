// A picture in true colour numbers its colours in its own way, so its pixels travel as colours: `[pixels]`, the size,
// and eight hex digits each, as a `Palette` holds them.
import { Block } from './grid';
import type { ClipForm } from './sprite-clipboard';
import { nearestColor } from './sprite-files';
import { alphaOf, type Palette } from './sprites';

const DIGITS = 8;

/** What is read in a colour that the palette lacks gets the nearest, or `blank` if it is more clear than not. */
export function trueColorForm(palette: Palette, blank: number): ClipForm {
  return {
    write({ block: { width, height, values } }) {
      const digits = Array.from(values, (color) => palette[color].toString(16).padStart(DIGITS, '0')).join('');
      return `[pixels]${width}x${height}:${digits}[/pixels]`;
    },
    read(text) {
      const [, across, down, digits = ''] = /^\[pixels\](\d+)x(\d+):([\da-f]+)\[\/pixels\]$/.exec(text) ?? [];
      const [width, height] = [Number(across), Number(down)];
      if (digits.length !== DIGITS * width * height) return undefined;
      const known = new Map(palette.map((color, number) => [color, number] as const).reverse());
      const numberAt = (at: number): number => {
        const color = parseInt(digits.slice(at * DIGITS, (at + 1) * DIGITS), 16);
        const number = known.get(color) ?? (alphaOf(color) < 0x80 ? blank : nearestColor(palette, color & 0xffffff));
        known.set(color, number);
        return number;
      };
      return { block: new Block(width, height, (x, y) => numberAt(y * width + x)) };
    },
  };
}
