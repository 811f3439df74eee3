import { nameOf } from '../../cart/paths';
import { fail, type Where } from '../report';
import type { TiledFiles } from './document';
import type { TiledNode } from './node';

/** The top four bits of a tile's global id flip or turn it. */
export const FLIPPED = { across: 0x80000000, down: 0x40000000, anyhow: 0xf0000000 };
export const LARGEST_ID = 0xffffffff;

export class Tileset {
  readonly firstId: number;
  readonly name: string;
  private tiles: Map<number, TiledNode> | undefined;

  constructor(
    private readonly entry: TiledNode,
    private readonly files: TiledFiles,
  ) {
    this.firstId = entry.whole('firstgid', 1, 1);
    this.name = entry.text('name') || nameOf(entry.text('source'));
  }

  /** A map can be imported without its tileset's file, which only adds details. */
  get details(): TiledNode | undefined {
    return this.entry.has('source') ? this.files.open(this.entry, 'source') : this.entry;
  }

  /** The class and properties that the tileset gives a tile. */
  tile(number: number): TiledNode | undefined {
    this.tiles ??= new Map(this.details?.list('tiles').map((tile) => [tile.whole('id'), tile]));
    return this.tiles.get(number);
  }
}

export interface Tile {
  /** Within its tileset. */
  readonly number: number;
  readonly tileset?: Tileset;
}

export class Tilesets {
  private readonly lastFirst: readonly Tileset[];

  constructor(entries: readonly TiledNode[], files: TiledFiles) {
    this.lastFirst = entries.map((entry) => new Tileset(entry, files)).sort((a, b) => b.firstId - a.firstId);
  }

  /** Nothing for an empty cell. */
  find(globalId: number, where: () => Where): Tile | undefined {
    const id = globalId & ~FLIPPED.anyhow;
    if (id === 0) return undefined;
    if (this.lastFirst.length === 0) return { number: id - 1 };
    const tileset =
      this.lastFirst.find(({ firstId }) => firstId <= id) ?? fail(where(), `no tileset has the tile ${id}`);
    return { number: id - tileset.firstId, tileset };
  }
}
