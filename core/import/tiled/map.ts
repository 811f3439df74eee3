import type { FileReader } from '../../cart/files';
import type { Block, Point } from '../../editing/grid';
import type { Fields, Vet } from '../data';
import type { ImportSource } from '../files/source';
import type { ImportOptions } from '../options';
import { fail, type Report } from '../report';
import { TiledFiles } from './document';
import { layersOf } from './layers';
import { ObjectReader } from './objects';
import { flatten, type MapRoom } from './tiles';
import { Tilesets } from './tilesets';

interface MapTarget {
  readonly room: MapRoom;
  /** The cell of the cart's map that takes the first of the source. */
  readonly at: Point;
  readonly spriteSize: number;
  readonly vet: Vet;
}

interface TiledMap {
  /** Missing if no tile layer is taken. */
  readonly tiles?: Block;
  /** Missing if no object layer is. */
  readonly objects?: Fields;
}

export function readTiledMap(
  { path, bytes }: ImportSource,
  { layers: wanted = [], encoding }: ImportOptions,
  { room, at, spriteSize, vet }: MapTarget,
  read: FileReader,
  report: Report,
): TiledMap {
  const files = new TiledFiles(read, encoding, report);
  const map = files.parse(bytes, path);
  if (!['map', ''].includes(map.text('type')) || !map.has('layers')) fail({ file: path }, 'not a Tiled map');
  const orientation = map.text('orientation') || 'orthogonal';
  if (orientation !== 'orthogonal') fail(map.where, `the map is ${orientation}, and a cart's map is orthogonal`);
  const [width, height] = [map.whole('tilewidth', 1, spriteSize), map.whole('tileheight', 1, spriteSize)];
  if (width !== spriteSize || height !== spriteSize) {
    report.warn(
      map.where,
      `its tiles are ${width}×${height} pixels; each becomes one cell of ${spriteSize}×${spriteSize}`,
    );
  }

  const layers = layersOf(map, wanted);
  for (const { node, type, isHidden } of layers) {
    if (type === 'tilelayer' && isHidden)
      report.warn(node.where, 'left out, since it is hidden; --layer takes it anyway');
    else if (type !== 'tilelayer' && type !== 'objectgroup')
      report.warn(node.where, 'left out: it has no tiles or objects');
  }
  const tileLayers = layers.filter(({ type, isHidden }) => type === 'tilelayer' && !isHidden);
  const objectLayers = layers.filter(({ type }) => type === 'objectgroup');
  if (tileLayers.length + objectLayers.length === 0)
    fail({ file: path }, 'it has no visible tile layer and no object layer');

  const tilesets = new Tilesets(map.list('tilesets'), files);
  const flat = tileLayers.length > 0 ? flatten(map, tileLayers, tilesets, room, report) : undefined;
  const origin = flat?.origin ?? { x: 0, y: 0 };
  const placement = {
    scale: { x: spriteSize / width, y: spriteSize / height },
    shift: { x: (at.x - origin.x) * spriteSize, y: (at.y - origin.y) * spriteSize },
  };
  const reader = new ObjectReader(files, tilesets, placement, vet, report);
  return { tiles: flat?.block, objects: objectLayers.length > 0 ? reader.tableOf(objectLayers) : undefined };
}
