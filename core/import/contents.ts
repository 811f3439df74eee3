// Reads a source of any kind into what it gives the cart: tables, tiles or pixels.
import type { FileReader } from '../cart/files';
import type { Editing } from '../editing/editing';
import type { Extent, Point } from '../editing/grid';
import type { Table, Vet } from './data';
import { type ImportSource, sourceKindOf } from './files/source';
import type { ImportOptions } from './options';
import { readPicture } from './picture';
import { fail, type Report } from './report';
import { SheetImporter } from './sheets/tables';
import type { Stamp } from './stamp';
import { readTiledMap } from './tiled/map';

export interface Contents {
  readonly tables: readonly Table[];
  /** The one table takes the import's name. */
  readonly isSingle: boolean;
  readonly stamp?: Stamp;
}

/** The cart, as far as a reader has to know it. */
interface Destination {
  readonly file: string;
  readonly editing: Editing;
  readonly data: Uint8Array;
  readonly vet: Vet;
}

export function readContents(
  source: ImportSource,
  options: ImportOptions,
  { file, editing, data, vet }: Destination,
  read: FileReader,
  report: Report,
): Contents {
  const kind = sourceKindOf(source);
  if (kind === 'sheet') return new SheetImporter(source, options, read, vet, report).readTables();

  const { bank = 0, at = { x: 0, y: 0 } } = options;
  const { bankCount, sprites, map } = editing;
  if (bank >= bankCount)
    fail(
      { file },
      `there is no bank ${bank}: ${bankCount > 1 ? `the last is ${bankCount - 1}` : 'the cart has only one'}`,
    );
  const { spriteSize } = sprites;
  const sheet = sprites.sheetOf(data, bank);
  const roomIn = ({ width, height }: Extent, unit: number, noun: string): Extent & { corner: Point } => {
    const corner = { x: at.x * unit, y: at.y * unit };
    if (corner.x < width && corner.y < height) return { corner, width: width - corner.x, height: height - corner.y };
    fail({ file }, `${at.x},${at.y} is outside the ${noun}, which ends at ${width / unit - 1},${height / unit - 1}`);
  };

  if (kind === 'picture') {
    const room = roomIn(sheet, spriteSize, 'sprite sheet');
    const block = readPicture(source, sprites.paletteOf(data, bank), room, report);
    return { tables: [], isSingle: false, stamp: { surface: 'sprites', bank, at: room.corner, block } };
  }
  const room = {
    ...roomIn(map.gridOf(data, bank), 1, 'map'),
    tileCount: map.tileCount,
    columns: sheet.width / spriteSize,
  };
  const { tiles, objects } = readTiledMap(source, options, { room, at, spriteSize, vet }, read, report);
  return {
    tables: objects ? [{ name: 'objects', value: objects }] : [],
    isSingle: objects !== undefined,
    stamp: tiles && { surface: 'map', bank, at, block: tiles },
  };
}
