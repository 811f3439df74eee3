import type { TileMap } from '../../../editing/map';
import type { SharedMemory } from '../../../editing/shared-memory';
import { MAP, SHARED_MAP } from '../memory-map';

const [WIDTH, HALF_HEIGHT] = [128, 32];

/** The lower half lies before the upper one. */
const addressOf = (x: number, y: number): number =>
  (y < HALF_HEIGHT ? MAP : SHARED_MAP) + (y % HALF_HEIGHT) * WIDTH + x;

export const TILE_MAP: TileMap = {
  tileCount: 256,
  drawsEmptyTile: false,
  gridOf: (data) => ({
    width: WIDTH,
    height: 2 * HALF_HEIGHT,
    get: (x, y) => data[addressOf(x, y)],
    set: (x, y, tile) => void (data[addressOf(x, y)] = tile),
  }),
};

export const SHARED_MEMORY: SharedMemory = {
  start: SHARED_MAP,
  end: MAP,
  cells: { x: 0, y: HALF_HEIGHT, width: WIDTH, height: HALF_HEIGHT },
  sprites: { x: 0, y: 8, width: 16, height: 8 },
};
