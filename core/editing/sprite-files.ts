import { UnreadableFile } from '../cart/problem';
import { decodePng, encodePng } from '../media/png';
import { Block, boxOf, type Extent, forEachCell, type Grid } from './grid';
import { alphaOf, type Palette } from './sprites';

/** Stands for a pixel that is more clear than not. */
const CLEAR = -1;

/** The first of the colours that look most like `rgb`, by the "redmean" approximation of how the eye weighs them. */
export function nearestColor(palette: Palette, rgb: number): number {
  const distances = palette.map((other) => {
    if (alphaOf(other) < 0xff) return Infinity;
    const [red, green, blue] = [16, 8, 0].map((shift) => ((rgb >> shift) & 0xff) - ((other >> shift) & 0xff));
    const redness = ((rgb >> 16) + (other >> 16)) / 512;
    return (2 + redness) * red ** 2 + 4 * green ** 2 + (3 - redness) * blue ** 2;
  });
  return distances.indexOf(Math.min(...distances));
}

/**
 * A PNG in the nearest colours, with `blank` where it is clear. One that is larger than `room` is taken only if it is
 * pixel art that has been enlarged, as a screenshot is. Throws `UnreadableFile`.
 */
export function importPng(bytes: Uint8Array, name: string, palette: Palette, room: Extent, blank = 0): Block {
  const { width, height, rgba } = decodePng(bytes, name);
  const samples = new DataView(rgba.buffer, rgba.byteOffset);
  const picture = new Block(width, height, (x, y) => {
    const sample = samples.getUint32((y * width + x) * 4);
    return sample & 0x80 ? sample >>> 8 : CLEAR;
  });
  const scale = width <= room.width && height <= room.height ? 1 : enlargementOf(picture, room);
  if (!scale) {
    const reason = `the picture is ${width}×${height} pixels, and there is room for ${room.width}×${room.height}`;
    throw new UnreadableFile(name, reason);
  }
  const known = new Map([[CLEAR, blank]]);
  // Where two colours look alike, what is solid in a picture with clear parts stays solid.
  const twin = palette.findIndex((rgb, color) => color !== blank && rgb === palette[blank]);
  const solid = (color: number): number =>
    color === blank && twin >= 0 && picture.values.includes(CLEAR) ? twin : color;
  return new Block(width / scale, height / scale, (x, y) => {
    const rgb = picture.get(x * scale, y * scale);
    const color = known.get(rgb) ?? solid(nearestColor(palette, rgb));
    known.set(rgb, color);
    return color;
  });
}

/** The least number of times that a picture can be shrunk, to fit the room without losing a pixel. */
function enlargementOf(picture: Block, room: Extent): number | undefined {
  const { width, height, values } = picture;
  const isMadeOfSquares = (side: number): boolean =>
    values.every((rgb, at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      return rgb === picture.get(x - (x % side), y - (y % side));
    });
  const least = Math.ceil(Math.max(width / room.width, height / room.height));
  for (let scale = least; scale <= Math.min(width, height); scale++) {
    if (width % scale === 0 && height % scale === 0 && isMadeOfSquares(scale)) return scale;
  }
  return undefined;
}

export function exportPng(grid: Grid, palette: Palette, transparent?: number): Uint8Array {
  const { width, height } = grid;
  const rgba = new Uint8Array(width * height * 4);
  const samples = new DataView(rgba.buffer);
  forEachCell(boxOf(grid), (x, y) => {
    const color = grid.get(x, y);
    samples.setUint32(
      (y * width + x) * 4,
      (palette[color] << 8) | (color === transparent ? 0 : alphaOf(palette[color])),
    );
  });
  return encodePng({ width, height, rgba });
}
