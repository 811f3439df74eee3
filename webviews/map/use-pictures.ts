import { useMemo } from 'preact/hooks';
import { tileOf } from '../../core/editing/cells';
import { cellFor, EMPTY_TILE } from '../../core/editing/map';
import { transparentOf } from '../../core/editing/map-tools';
import { sizeOf } from '../../core/editing/sprites';
import { type GridPicture, useSheetPicture } from '../ui/editor/grid-picture';
import { TileLayer } from './tile-layer';
import { TilePicture } from './tile-picture';
import { miniatureOf, tileSetOf } from './tile-set';
import type { Workbench } from './use-workbench';

/** Each is always the same object, kept up with the cart. */
export interface Pictures {
  readonly sheet: GridPicture;
  readonly map: TileLayer;
  /** The map at a pixel a cell. */
  readonly miniature: TilePicture;
  readonly stamp: TileLayer;
}

export function usePictures(
  { cart, map: model, grid, stamp, settings }: Workbench,
  lit: ReadonlySet<number> | undefined,
): Pictures {
  const { sprites } = cart.console.editing;
  const { bank, showsFlags, flagMask, isSeeThrough } = settings;
  const sheet = useSheetPicture(cart, bank);
  const flags = sprites
    .flagsOf(cart.data, bank)
    .subarray(0, model.tileCount)
    .map((byte) => (showsFlags ? byte & flagMask : 0));

  const [tiles, dots] = useMemo(() => {
    // Among placed cells, the empty one is no tile.
    const litTiles = lit && new Set([...lit].filter((cell) => cell === cellFor(tileOf(cell), model)).map(tileOf));
    const tiles = tileSetOf({
      sheet: sprites.sheetOf(cart.data, bank),
      size: sizeOf(sprites),
      palette: sprites.paletteOf(cart.data, bank),
      blank: model.drawsEmptyTile || model.hasPlacedCells ? undefined : EMPTY_TILE,
      flags,
      lit: litTiles,
    });
    return [tiles, miniatureOf(tiles, litTiles)];
  }, [sheet.version, bank, flags.join(), lit]);

  const pictures = useMemo(() => ({ map: new TileLayer(), miniature: new TilePicture(), stamp: new TileLayer() }), []);
  const transparent = model.hasPlacedCells ? EMPTY_TILE : undefined;
  return {
    sheet,
    map: useMemo(() => pictures.map.update(grid, { tiles, dots, transparent }), [grid, tiles, cart.version]),
    miniature: useMemo(() => pictures.miniature.update(grid, dots, transparent), [grid, dots, cart.version]),
    stamp: useMemo(
      () =>
        pictures.stamp.update(stamp, {
          tiles,
          dots,
          transparent: transparent ?? transparentOf({ stamp, isSeeThrough }),
        }),
      [stamp, tiles, isSeeThrough],
    ),
  };
}
