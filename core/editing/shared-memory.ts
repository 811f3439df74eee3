import type { Box } from './grid';
import type { Patch } from './patch';

/** Bytes of a cart's data that are both sprites and map. */
export interface SharedMemory {
  readonly start: number;
  readonly end: number;
  /** As a part of the map. */
  readonly cells: Box;
  /** As a part of the sheet, in sprites. */
  readonly sprites: Box;
}

export type Sharer = 'sprite' | 'map';

/** Both names of the shared bytes: `sprites 128–255` and `map rows 32–63`. */
export function namesOf({ cells, sprites }: SharedMemory): Record<Sharer, string> {
  return {
    sprite: `sprites ${sprites.y * sprites.width}–${(sprites.y + sprites.height) * sprites.width - 1}`,
    map: `map rows ${cells.y}–${cells.y + cells.height - 1}`,
  };
}

export function questionFor(shared: SharedMemory, editor: Sharer): { message: string; detail: string; action: string } {
  const names = namesOf(shared);
  return {
    message: `This also changes ${names[editor === 'map' ? 'sprite' : 'map']}.`,
    detail: `The console keeps ${names.sprite} and ${names.map} in the same memory, and this cart has something there. This editor will not ask again.`,
    action: 'Paint Anyway',
  };
}

/** Bytes do not tell whether they are sprites or map, so all that an editor has not written itself may be the other's. */
export class SharedMemoryWatch {
  /** Each as its offset and value in one number. Older values stay, since undo brings them back. */
  private readonly written = new Set<number>();

  constructor(private readonly shared: SharedMemory) {}

  /** The offsets of the shared bytes that a patch changes. */
  touchedBy(patch: Patch): number[] {
    return patch.filter((offset, index) => index % 2 === 0 && offset >= this.shared.start && offset < this.shared.end);
  }

  holdsOthersData(data: Uint8Array): boolean {
    const { start, end } = this.shared;
    return data.subarray(start, end).some((byte, i) => byte !== 0 && !this.written.has((start + i) * 256 + byte));
  }

  /** Notes as our own what `data` now holds at these offsets. */
  wrote(data: Uint8Array, offsets: readonly number[]): void {
    for (const offset of offsets) this.written.add(offset * 256 + data[offset]);
  }
}
