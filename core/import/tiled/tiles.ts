// Flattens the tile layers of a Tiled map into one block of the cart's tiles.
import { Block, type Box, boxOf, contains, type Extent, forEachCell, type Point } from '../../editing/grid';
import { EMPTY_TILE } from '../../editing/map';
import { LIMITS, tooMany } from '../limits';
import { counted, fail, quoted, type Report, type Where } from '../report';
import type { Layer } from './layers';
import type { TiledNode } from './node';
import { idsOf } from './tile-data';
import { FLIPPED, type Tileset, type Tilesets } from './tilesets';

/** What the cart has for a map. */
export interface MapRoom extends Extent {
  readonly tileCount: number;
  /** Of the sprite sheet, in sprites. */
  readonly columns: number;
}

/** A layer, or a chunk of one, at its place in the map. */
interface Patch {
  readonly layer: Layer;
  readonly box: Box;
  readonly ids: Uint32Array;
}

interface Flattened {
  readonly block: Block;
  /** The cell of the Tiled map that is the block's first. */
  readonly origin: Point;
}

export function flatten(
  map: TiledNode,
  layers: readonly Layer[],
  tilesets: Tilesets,
  room: MapRoom,
  report: Report,
): Flattened {
  const isInfinite = map.flag('infinite');
  const patches = patchesOf(map, layers, report);
  const bounds = isInfinite
    ? filledBounds(patches)
    : boxOf({ width: map.whole('width', 1), height: map.whole('height', 1) });
  requireRoom(map, patches, bounds, room);

  const block = new Block(bounds.width, bounds.height);
  const used = new Set<Tileset>();
  let covered = 0;
  forEachTile(patches, (x, y, id, layer) => {
    const where = (): Where => cellAt(layer, x, y);
    const tile = tilesets.find(id, where);
    if (!tile) return;
    if (tile.number >= room.tileCount)
      fail(where(), `tile ${tile.number} is past the last that the map holds, ${room.tileCount - 1}`);
    if (!contains(bounds, { x, y }))
      return report.warn(where(), "left out: the layer's offset puts it outside the map", 'outside');
    if (id & FLIPPED.anyhow)
      report.warn(where(), "the cart's map cannot flip or turn a tile, so it is placed as drawn", 'flipped');
    if (tile.tileset) used.add(tile.tileset);
    // Tile 0 is how a cart says that there is nothing, so it hides nothing below it.
    if (tile.number === EMPTY_TILE) return;
    if (block.get(x - bounds.x, y - bounds.y) !== EMPTY_TILE) covered++;
    block.set(x - bounds.x, y - bounds.y, tile.number);
  });
  const where = { file: map.where.file };
  if (covered > 0)
    report.warn(where, `higher layers cover ${counted(covered, 'tile')}; --layer takes the layers that you name`);
  warnOfTilesets([...used], room, where, report);
  return { block, origin: bounds };
}

function patchesOf(map: TiledNode, layers: readonly Layer[], report: Report): Patch[] {
  const [tileWidth, tileHeight] = [map.whole('tilewidth', 1, 8), map.whole('tileheight', 1, 8)];
  let total = 0;
  return layers.flatMap((layer) => {
    const { node, offset } = layer;
    const shift = { x: Math.round(offset.x / tileWidth), y: Math.round(offset.y / tileHeight) };
    if (offset.x % tileWidth || offset.y % tileHeight) report.warn(node.where, 'its offset is rounded to whole cells');
    // An infinite map's empty layer has no chunks.
    const holders = map.flag('infinite') ? node.list('chunks') : [node];
    return holders.map((holder) => {
      const side = (key: string): number => holder.whole(key, 0, map.whole(key, 0, 0));
      const box = {
        x: holder.whole('x', -Infinity, 0),
        y: holder.whole('y', -Infinity, 0),
        width: side('width'),
        height: side('height'),
      };
      total += box.width * box.height;
      if (total > LIMITS.tiles) fail(node.where, tooMany('tiles'));
      return { layer, ids: idsOf(node, holder, box), box: { ...box, x: box.x + shift.x, y: box.y + shift.y } };
    });
  });
}

function forEachTile(patches: readonly Patch[], visit: (x: number, y: number, id: number, layer: Layer) => void): void {
  for (const { layer, box, ids } of patches) {
    if (ids.length === 0) continue;
    forEachCell(boxOf(box), (x, y) => {
      const id = ids[y * box.width + x];
      if (id !== 0) visit(box.x + x, box.y + y, id, layer);
    });
  }
}

/** From the map's origin, or from further up or left if there are tiles there. */
function filledBounds(patches: readonly Patch[]): Box {
  let [left, top, right, bottom] = [0, 0, -Infinity, -Infinity];
  forEachTile(patches, (x, y) => {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + 1), Math.max(bottom, y + 1)];
  });
  return { x: left, y: top, width: Math.max(right - left, 0), height: Math.max(bottom - top, 0) };
}

function requireRoom(map: TiledNode, patches: readonly Patch[], bounds: Box, room: Extent): void {
  if (bounds.width <= room.width && bounds.height <= room.height) return;
  const reason = `the map is ${bounds.width}×${bounds.height} cells, and there is room for ${room.width}×${room.height}`;
  const fitting = boxOf(room, bounds);
  forEachTile(
    patches,
    (x, y, _, layer) => contains(fitting, { x, y }) || fail(cellAt(layer, x, y), `it does not fit: ${reason}`),
  );
  const first = bounds.width > room.width ? `${room.width},0` : `0,${room.height}`;
  fail({ ...map.where, part: `cell ${first}` }, `it does not fit: ${reason}`);
}

function cellAt({ node: { where } }: Layer, x: number, y: number): Where {
  return { ...where, part: `${where.part}, cell ${x},${y}` };
}

function warnOfTilesets(used: readonly Tileset[], room: MapRoom, where: Where, report: Report): void {
  if (used.length > 1) {
    report.warn(where, `the tilesets ${used.map(({ name }) => quoted(name)).join(' and ')} each count from sprite 0`);
  }
  for (const { name, details } of used) {
    const columns = details?.whole('columns', 0, 0);
    if (
      !columns ||
      columns === room.columns ||
      (details?.whole('tilecount', 0, 0) ?? 0) <= Math.min(columns, room.columns)
    )
      continue;
    const widths = `is ${columns} tiles wide and the sprite sheet ${room.columns}`;
    report.warn(where, `the tileset ${quoted(name)} ${widths}; its tile N is sprite N all the same`);
  }
}
