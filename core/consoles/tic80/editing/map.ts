import type { TileMap } from '../../../editing/map';
import { BANK, bytesOf } from '../banks';
import { MAP_HEIGHT, MAP_WIDTH } from '../memory-map';

export const TILE_MAP: TileMap = {
  tileCount: 256,
  drawsEmptyTile: true,
  gridOf(data, bank) {
    const cells = bytesOf(data, bank, BANK.map);
    return {
      width: MAP_WIDTH,
      height: MAP_HEIGHT,
      get: (x, y) => cells[y * MAP_WIDTH + x],
      set: (x, y, tile) => void (cells[y * MAP_WIDTH + x] = tile),
    };
  },
};
