import { stringToBytes } from '../../cart/text';
import type { Box } from '../../editing/grid';
import { inflate } from '../files/unpack';
import { fail, quoted } from '../report';
import type { TiledNode } from './node';
import { LARGEST_ID } from './tilesets';

const ID_BYTES = 4;

/** The global ids of a layer, or of one chunk of it, row by row. `box` is its place in the map. */
export function idsOf(layer: TiledNode, holder: TiledNode, box: Box): Uint32Array {
  const { data } = holder.json;
  const [encoding, count] = [layer.text('encoding') || 'csv', box.width * box.height];
  const requireCount = (found: number): void => {
    if (found !== count) fail(layer.where, `it has ${found} tiles, and ${box.width}×${box.height} calls for ${count}`);
  };
  if (typeof data === 'string' && encoding === 'base64') {
    const bytes = bytesOf(data, layer, count * ID_BYTES);
    requireCount(bytes.length / ID_BYTES);
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    return new Uint32Array(count).map((_, index) => view.getUint32(index * ID_BYTES, true));
  }
  if (typeof data === 'string' && encoding !== 'csv') fail(layer.where, `the encoding ${quoted(encoding)} is unknown`);
  const items: unknown = typeof data === 'string' ? (data.match(/[^\s,]+/g) ?? []) : data;
  if (!Array.isArray(items)) fail(layer.where, 'it has no tile data');
  requireCount(items.length);
  return Uint32Array.from(items, (item, index) => {
    const id = typeof item === 'string' || typeof item === 'number' ? Number(item) : NaN;
    if (Number.isInteger(id) && id >= 0 && id <= LARGEST_ID) return id;
    const cell = `${box.x + (index % box.width)},${box.y + Math.floor(index / box.width)}`;
    const shown = typeof item === 'object' && item !== null ? 'a list or an object' : quoted(String(item));
    fail(layer.where, `cell ${cell}: ${shown} is not a tile's number`);
  });
}

function bytesOf(base64: string, layer: TiledNode, size: number): Uint8Array {
  const compression = layer.text('compression');
  if (!['', 'zlib', 'gzip'].includes(compression)) {
    const advice = "in the map's properties, set Tile Layer Format to CSV, or to Base64 with zlib or gzip";
    fail(layer.where, `${quoted(compression)} compression cannot be read; ${advice}`);
  }
  let bytes: Uint8Array;
  try {
    bytes = stringToBytes(atob(base64));
  } catch {
    fail(layer.where, 'the data is not base64');
  }
  return compression ? inflate(bytes, size, layer.where) : bytes;
}
