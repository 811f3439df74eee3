import { joinBytes, sameBytes } from '../../cart/bytes';
import { UnreadableFile } from '../../cart/problem';
import { Block, boxOf, type Extent, forEachCell, type Point, readBlock } from '../../editing/grid';
import { decodePng, encodePng } from '../../media/png';
import { lossOf, withNotesOf } from './png-notes';

/** Pixels are 0xRRGGBBAA, as a `Block` holds them: with a sign. */
export interface PixelChange extends Point {
  readonly before: number;
  readonly after: number;
}

interface Version {
  readonly bytes: Uint8Array;
  readonly pixels: Block;
}

/** Throws `UnreadableFile`. */
export function readPixels(bytes: Uint8Array, path: string): Block {
  const { width, height, rgba } = decodePng(bytes, path);
  const view = new DataView(rgba.buffer, rgba.byteOffset);
  return new Block(width, height, (x, y) => view.getInt32((y * width + x) * 4));
}

const largerOf = (a: Extent, b: Extent): Extent => ({
  width: Math.max(a.width, b.width),
  height: Math.max(a.height, b.height),
});

function changesBetween(old: Block, now: Block): PixelChange[] {
  const box = boxOf(largerOf(old, now));
  const [from, to] = [readBlock(old, box), readBlock(now, box)];
  const changes: PixelChange[] = [];
  forEachCell(box, (x, y) => {
    const [before, after] = [from.get(x, y), to.get(x, y)];
    if (before !== after) changes.push({ x, y, before, after });
  });
  return changes;
}

/** What a backup holds. */
export interface UnsavedWork {
  /** The file as it was then. */
  readonly base: Uint8Array;
  readonly changes: readonly PixelChange[];
  readonly room: Extent;
}

/** A backup starts with its version and the length of the stored file, and goes on with that file and the edited one. */
const BACKUP_VERSION = 1;
const HEAD_BYTES = 5;

/** Throws `UnreadableFile`. */
export function readBackup(backup: Uint8Array, path: string): UnsavedWork {
  if (backup.length < HEAD_BYTES || backup[0] !== BACKUP_VERSION) {
    throw new UnreadableFile(path, 'the backup of its unsaved pixels is damaged, or from a newer Cartwright');
  }
  const end = HEAD_BYTES + new DataView(backup.buffer, backup.byteOffset).getUint32(1);
  const [base, room] = [backup.slice(HEAD_BYTES, end), readPixels(backup.slice(end), path)];
  return { base, changes: changesBetween(readPixels(base, path), room), room };
}

/** A PNG that is being edited, in its true colours. Whatever takes bytes throws `UnreadableFile` and changes nothing. */
export class PictureFile {
  /** As large as the stored picture, or larger. */
  pixels: Block;
  private stored: Version;
  /** Undoing all edits gives back these very bytes, even after a save. */
  private readonly first: Version;

  constructor(
    readonly path: string,
    bytes: Uint8Array,
  ) {
    this.first = this.stored = { bytes, pixels: readPixels(bytes, path) };
    this.pixels = readBlock(this.stored.pixels);
  }

  /** That of the file. */
  get size(): Extent {
    return { width: this.stored.pixels.width, height: this.stored.pixels.height };
  }

  /** Why it must not be edited, if so. */
  get objection(): string | undefined {
    const loss = lossOf(this.stored.bytes);
    return loss && `This picture cannot be edited here, since saving would lose ${loss}.`;
  }

  /** A pixel beyond the edge makes the picture as large as `room`. */
  paint(changes: readonly PixelChange[], side: 'before' | 'after', room: Extent = this.pixels): void {
    const { width, height } = this.pixels;
    const needed = changes.reduce((size, { x, y }) => largerOf(size, { width: x + 1, height: y + 1 }), {
      width,
      height,
    });
    if (needed.width > width || needed.height > height)
      this.pixels = readBlock(this.pixels, boxOf(largerOf(needed, room)));
    for (const change of changes) this.pixels.set(change.x, change.y, change[side]);
  }

  /** With the stored file, so that our pixels can be told from what another program writes while the window is shut. */
  backup(): Uint8Array {
    const head = new Uint8Array(HEAD_BYTES);
    head[0] = BACKUP_VERSION;
    new DataView(head.buffer).setUint32(1, this.stored.bytes.length);
    return joinBytes([head, this.stored.bytes, this.encode()]);
  }

  /** What lays unsaved work over the picture as it is now. */
  changesFor({ changes, room }: UnsavedWork): PixelChange[] {
    const now = readBlock(this.pixels, boxOf(room));
    return changes
      .map((change) => ({ ...change, before: now.get(change.x, change.y) }))
      .filter(({ before, after }) => before !== after);
  }

  revert(bytes: Uint8Array): void {
    this.saved(bytes);
    this.pixels = readBlock(this.stored.pixels);
  }

  /** Says whether another program has written the file. If so, unsaved pixels are laid over what it has now. */
  follow(bytes: Uint8Array): boolean {
    if (sameBytes(this.stored.bytes, bytes)) return false;
    const [unsaved, room] = [changesBetween(this.stored.pixels, this.pixels), this.pixels];
    this.revert(bytes);
    this.paint(unsaved, 'after', room);
    return true;
  }

  saved(bytes: Uint8Array): void {
    this.stored = { bytes, pixels: readPixels(bytes, this.path) };
  }

  encode(): Uint8Array {
    const same = [this.stored, this.first].find(({ pixels }) => changesBetween(pixels, this.pixels).length === 0);
    if (same) return same.bytes;
    const cropped = readBlock(this.pixels, boxOf(this.size));
    const { width, height, values } = changesBetween(cropped, this.pixels).length === 0 ? cropped : this.pixels;
    const rgba = new Uint8Array(values.length * 4);
    const view = new DataView(rgba.buffer);
    values.forEach((pixel, at) => view.setInt32(at * 4, pixel));
    return withNotesOf(this.stored.bytes, encodePng({ width, height, rgba }));
  }
}
