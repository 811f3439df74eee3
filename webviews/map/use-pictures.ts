import { useMemo } from 'preact/hooks';
import { EMPTY_TILE } from '../../core/editing/map';
import { transparentOf } from '../../core/editing/map-tools';
import { type GridPicture, useSheetPicture } from '../ui/editor/grid-picture';
import { TilePicture } from './tile-picture';
import { miniatureOf, tileSetOf } from './tile-set';
import type { Workbench } from './use-workbench';

/** Each is always the same object, kept up with the cart. */
export interface Pictures {
  readonly sheet: GridPicture;
  readonly map: TilePicture;
  /** The map at a pixel a cell. */
  readonly miniature: TilePicture;
  readonly stamp: TilePicture;
}

export function usePictures(
  { cart, grid, stamp, settings }: Workbench,
  lit: ReadonlySet<number> | undefined,
): Pictures {
  const { sprites, map: model } = cart.console.editing;
  const { bank, showsFlags, flagMask, isSeeThrough } = settings;
  const sheet = useSheetPicture(cart, bank);
  const flags = sprites
    .flagsOf(cart.data, bank)
    .subarray(0, model.tileCount)
    .map((byte) => (showsFlags ? byte & flagMask : 0));

  const [tiles, dots] = useMemo(() => {
    const tiles = tileSetOf({
      sheet: sprites.sheetOf(cart.data, bank),
      size: sprites.spriteSize,
      palette: sprites.paletteOf(cart.data, bank),
      blank: model.drawsEmptyTile ? undefined : EMPTY_TILE,
      flags,
      lit,
    });
    return [tiles, miniatureOf(tiles, lit)];
  }, [sheet.version, bank, flags.join(), lit]);

  const pictures = useMemo(
    () => ({ map: new TilePicture(), miniature: new TilePicture(), stamp: new TilePicture() }),
    [],
  );
  return {
    sheet,
    map: useMemo(() => pictures.map.update(grid, tiles), [grid, tiles, cart.version]),
    miniature: useMemo(() => pictures.miniature.update(grid, dots), [grid, dots, cart.version]),
    stamp: useMemo(
      () => pictures.stamp.update(stamp, tiles, transparentOf({ stamp, isSeeThrough })),
      [stamp, tiles, isSeeThrough],
    ),
  };
}
