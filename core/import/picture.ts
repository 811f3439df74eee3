import { hasCartName } from '../consoles/registry';
import type { Block, Extent } from '../editing/grid';
import { importPng } from '../editing/sprite-files';
import type { Palette } from '../editing/sprites';
import { decodePng } from '../media/png';
import type { ImportSource } from './files/source';
import { counted, fail, type Report } from './report';

/** A PNG as the cart's colours, with a word on whatever was changed to get there. */
export function readPicture({ path, bytes }: ImportSource, palette: Palette, room: Extent, report: Report): Block {
  const where = { file: path };
  if (hasCartName(path)) fail(where, 'this is a cart, not a picture of sprites');
  const block = importPng(bytes, path, palette, room);

  const { width, rgba } = decodePng(bytes, path);
  if (width !== block.width)
    report.warn(where, `too large as it is, so shrunk ${width / block.width} times; no pixel is lost`);
  const samples = new DataView(rgba.buffer, rgba.byteOffset);
  const colors = new Set<number>();
  for (let at = 0; at < rgba.length; at += 4) if (rgba[at + 3] & 0x80) colors.add(samples.getUint32(at) >>> 8);
  for (const color of palette) colors.delete(color);
  if (colors.size > 0) report.warn(where, `the palette lacks ${counted(colors.size, 'colour')}; the nearest are used`);
  return block;
}
