// Puts a block of tiles or pixels into a cart's data, in place of what the same import put there before.
import type { Editing } from '../editing/editing';
import {
  Block,
  type Box,
  boxOf,
  clip,
  forEachCell,
  type Grid,
  isEmpty,
  type Point,
  readBlock,
  writeBlock,
} from '../editing/grid';
import { namesOf } from '../editing/shared-memory';
import { pixelsOf } from '../editing/sprites';
import type { Footprint, Surface } from './facts';
import { checksum } from './markers';
import { counted, type Report, type Where } from './report';

export interface Stamp {
  readonly surface: Surface;
  readonly bank: number;
  /** In the surface's own units: cells or pixels. */
  readonly at: Point;
  readonly block: Block;
}

export class Stamper {
  /** `data` is changed in place. `where` is the cart. */
  constructor(
    private readonly editing: Editing,
    private readonly data: Uint8Array,
    private readonly where: Where,
    private readonly report: Report,
  ) {}

  gridOf(surface: Surface, bank: number): Grid {
    const { editing, data } = this;
    return surface === 'map' ? editing.map.gridOf(data, bank) : editing.sprites.sheetOf(data, bank);
  }

  replace(earlier: Footprint | undefined, stamp: Stamp | undefined): Footprint | undefined {
    const box = stamp && this.boxFor(stamp);
    if (earlier && earlier.bank < this.editing.bankCount) {
      const isSamePlace = stamp?.surface === earlier.surface && stamp.bank === earlier.bank;
      this.erase(earlier, isSamePlace ? box : undefined);
    }
    if (!stamp || !box) return undefined;
    const { surface, bank, at, block } = stamp;
    const grid = this.gridOf(surface, bank);
    const lost = this.overwritten(stamp, box);
    if (lost > 0)
      this.report.notes.push(
        `${surface}: overwrites ${counted(lost, `filled ${surface === 'map' ? 'cell' : 'pixel'}`)}`,
      );
    this.mindSharedMemory(stamp, box);
    writeBlock(grid, block, at, { within: box });
    return { surface, bank, box, sum: checksum(readBlock(grid, box).values) };
  }

  private erase({ surface, bank, box: written, sum }: Footprint, next: Box | undefined): void {
    const grid = this.gridOf(surface, bank);
    const box = clip(written, boxOf(grid));
    const block = readBlock(grid, box);
    if (checksum(block.values) === sum) return writeBlock(grid, new Block(box.width, box.height), box);
    if (block.values.every((value) => value === 0)) return;
    const edited = `the ${surface === 'map' ? 'map was' : 'sprites were'} edited since the last import`;
    if (next && !isEmpty(clip(box, next)))
      this.report.risk(this.where, `${edited}, and those edits would be overwritten`);
    else this.report.warn(this.where, `${edited}, so what that wrote is left in place`);
  }

  private sharedBoxOf(surface: Surface): Box | undefined {
    const { sharedMemory, sprites } = this.editing;
    return sharedMemory && (surface === 'map' ? sharedMemory.cells : pixelsOf(sprites, sharedMemory.sprites));
  }

  /** A source of full size with nothing in the shared half leaves that half to its other use. */
  private boxFor({ surface, at, block }: Stamp): Box {
    const box = boxOf(block, at);
    const shared = this.sharedBoxOf(surface);
    if (!shared) return box;
    let isUsed = false;
    forEachCell(clip(box, shared), (x, y) => (isUsed ||= block.get(x - at.x, y - at.y) !== 0));
    return isUsed ? box : { ...box, height: Math.max(0, Math.min(box.height, shared.y - box.y)) };
  }

  /** How many values within the box are not empty, and would change. */
  private overwritten({ surface, bank, at, block }: Stamp, box: Box): number {
    const grid = this.gridOf(surface, bank);
    let count = 0;
    forEachCell(box, (x, y) => (count += Number(![0, block.get(x - at.x, y - at.y)].includes(grid.get(x, y)))));
    return count;
  }

  private mindSharedMemory(stamp: Stamp, box: Box): void {
    const { surface } = stamp;
    const [shared, { sharedMemory }] = [this.sharedBoxOf(surface), this.editing];
    if (!shared || !sharedMemory || isEmpty(clip(box, shared))) return;
    const isLost = this.overwritten(stamp, clip(box, shared)) > 0;
    const { map, sprite } = namesOf(sharedMemory);
    const [own, other] = surface === 'map' ? [map, sprite] : [sprite, map];
    const fact = `the import reaches into ${own}, whose memory is shared with ${other}`;
    if (isLost) this.report.risk(this.where, `${fact}, and would overwrite what the cart has there`);
    else this.report.warn(this.where, fact);
  }
}
