import type { TileMap } from '../../../editing/map';
import { MAP, MAP_WIDTH, PALETTE } from '../memory-map';
import { SPRITES } from './sprites';

export const TILE_MAP: TileMap = {
  tileCount: SPRITES.count,
  drawsEmptyTile: true,
  gridOf: (data) => ({
    width: MAP_WIDTH,
    height: (PALETTE - MAP) / MAP_WIDTH,
    get: (x, y) => data[MAP + y * MAP_WIDTH + x],
    set: (x, y, tile) => void (data[MAP + y * MAP_WIDTH + x] = tile),
  }),
};
