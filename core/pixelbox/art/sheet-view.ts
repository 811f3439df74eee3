import type { Problem } from '../../cart/problem';
import type { Block } from '../../editing/grid';
import { ColorTable } from './color-table';
import { type ArtLayout, dataOf } from './layout';
import type { ProjectArt } from './project-art';

/** What an editor is sent of a project's file. */
export interface ArtReading {
  readonly layout: ArtLayout;
  readonly data: Uint8Array;
  readonly damage: readonly Problem[];
  readonly remark?: string;
}

/** Shows a picture as a tilesheet. Its colours keep their numbers for as long as the settings stay the same. */
export class SheetView {
  /** That of the last reading. */
  table = new ColorTable([], { width: 1, height: 1 });

  /** Throws `UnreadableFile`. */
  read({ screen, tileSize, palette }: ProjectArt, picture: Block, path: string, cells?: Uint16Array): ArtReading {
    const isSame = JSON.stringify([palette, tileSize]) === JSON.stringify([this.table.palette, this.table.tileSize]);
    const table = isSame ? this.table : new ColorTable(palette, tileSize);
    const data = dataOf(table.sheetOf(picture, path), cells);
    this.table = table;
    return { layout: { screen, tileSize, colors: [...table.colors], paletteSize: palette.length }, data, damage: [] };
  }
}
