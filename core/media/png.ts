import { convertIndexedToRgb, decode, type DecodedPng, encode } from 'fast-png';
import { joinBytes } from '../cart/bytes';
import { UnreadableFile } from '../cart/problem';
import { unzlib } from './inflate';
import { pngOf, readPngChunks } from './png-chunks';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Picture extends Size {
  readonly rgba: Uint8Array;
  /** Text chunks by keyword, in Latin-1. */
  readonly text?: Readonly<Record<string, string>>;
}

const HEADER_SIZE = 13;
/** Those that bear on a `Picture`, besides the header and the pixels. */
const READ_CHUNKS = ['PLTE', 'tRNS', 'tEXt'];
/** Four channels of 16 bits. */
const WIDEST_PIXEL = 8;
const MAX_PIXELS = 2048 * 2048;

export function encodePng({ width, height, rgba, text }: Picture): Uint8Array {
  return encode({ width, height, data: rgba, text });
}

/** Reads a PNG of any colour type, which must be of the given size if there is one. Throws `UnreadableFile`. */
export function decodePng(bytes: Uint8Array, path: string, size?: Size): Picture {
  const [header, ...chunks] = readPngChunks(bytes, path);
  const damaged = new UnreadableFile(path, 'the PNG picture is truncated or damaged');
  if (header.name !== 'IHDR' || header.data.length !== HEADER_SIZE) throw damaged;
  // Before decoding, since a small file can claim a huge picture.
  const view = new DataView(header.data.buffer, header.data.byteOffset);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  if (width * height === 0) throw damaged;
  if (width * height > MAX_PIXELS && !size) {
    throw new UnreadableFile(path, `the picture is too large, at ${width}x${height} pixels`);
  }
  if (size && (width !== size.width || height !== size.height)) {
    throw new UnreadableFile(path, `the picture is ${width}x${height} pixels, not ${size.width}x${size.height}`);
  }
  try {
    // The decoder unpacks whatever it is given, without a limit. So it gets only what is needed, and has been tried.
    const data = joinBytes(chunks.filter(({ name }) => name === 'IDAT').map((chunk) => chunk.data));
    unzlib(data, (width + 1) * height * WIDEST_PIXEL);
    const others = chunks.filter(({ name }) => READ_CHUNKS.includes(name));
    const png = decode(pngOf([header, ...others, { name: 'IDAT', data }]));
    return { width, height, rgba: toRgba(png), text: png.text };
  } catch {
    throw damaged;
  }
}

/** Greys of under a byte are packed as indexes are. */
function packedGreys(depth: number): number[][] | undefined {
  const count = 1 << depth;
  return depth < 8 ? Array.from({ length: count }, (_, level) => [(level * 255) / (count - 1)]) : undefined;
}

function toRgba(png: DecodedPng): Uint8Array {
  const pixels = png.width * png.height;
  const palette = png.channels === 1 ? (png.palette ?? packedGreys(png.depth)) : undefined;
  const samples = palette ? convertIndexedToRgb({ ...png, palette }) : png.data;
  const channels = samples.length / pixels;
  const shift = png.depth === 16 ? 8 : 0;
  // A picture without alpha may name one colour as clear.
  const key = png.palette ? undefined : png.transparency;
  const clear = key && (palette ? palette[key[0]] : [...key]);
  const rgba = new Uint8Array(pixels * 4).fill(255);
  for (let pixel = 0, from = 0; pixel < pixels; pixel++, from += channels) {
    for (let colour = 0; colour < 3; colour++)
      rgba[pixel * 4 + colour] = samples[from + (channels < 3 ? 0 : colour)] >> shift;
    if (channels % 2 === 0) rgba[pixel * 4 + 3] = samples[from + channels - 1] >> shift;
    else if (clear?.every((sample, channel) => sample === samples[from + channel])) rgba[pixel * 4 + 3] = 0;
  }
  return rgba;
}
