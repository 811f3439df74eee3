// What the editors need of a project, besides the file that they have open.
import { UnreadableFile } from '../../cart/problem';
import type { Extent } from '../../editing/grid';
import type { Palette } from '../../editing/sprites';
import { ASSETS_FOLDER } from '../assets';
import type { Disk } from '../disk';
import { readJsonFile } from '../json-file';
import { openProject, PROJECT_FILE } from '../project';
import type { Settings } from '../settings';
import { SHEET_SIDE, sheetSizeOf } from './layout';
import { readPixels } from './picture-file';

/** As a map names it. */
export const USUAL_SHEET = 'tilesheet';
/** Sixteen of them make the largest picture that is read. */
const LARGEST_TILE = 128;
const LARGEST_PALETTE = 1024;

export interface ProjectArt {
  readonly screen: Extent;
  readonly tileSize: Extent;
  readonly palette: Palette;
}

/** The file of a picture that settings or a map name as an asset. Such a name cannot lead out of `assets`. */
export function pictureFileOf(root: string, asset: string): string {
  const file = `${root}${ASSETS_FOLDER}${asset}.png`;
  if (asset.split(/[\\/]/).includes('..')) throw new UnreadableFile(file, `it is not within ${ASSETS_FOLDER}`);
  return file;
}

/** Throws `UnreadableFile`. */
export async function readPictureFile(file: string, disk: Pick<Disk, 'read'>): Promise<Uint8Array> {
  const bytes = await disk.read(file);
  if (!bytes) throw new UnreadableFile(file, 'no such file');
  return bytes;
}

/** Throws `CartError` for broken settings, and `UnreadableFile` for a palette that is missing or broken. */
export async function loadProjectArt(root: string, disk: Pick<Disk, 'read'>): Promise<ProjectArt> {
  const { screen, tileSize, palette } = (await openProject(root, disk)).settings;
  const fault = async (key: string, reason: string): Promise<Error> =>
    readJsonFile(root + PROJECT_FILE, await readPictureFile(root + PROJECT_FILE, disk)).fault([key], reason);
  if (Math.max(tileSize.width, tileSize.height) > LARGEST_TILE) {
    throw await fault('tileSize', `the editors take tiles of up to ${LARGEST_TILE} pixels a side`);
  }
  const colors = await colorsOf(root, palette, disk);
  const stray = colors.indexOf(undefined);
  if (stray >= 0) {
    throw await fault('palette', `colour ${stray}, ${JSON.stringify(palette.colors[stray])}, is not #rrggbb or rgb(…)`);
  }
  if (colors.length > LARGEST_PALETTE) {
    throw await fault('palette', `the palette has ${colors.length} colours, and the editors take ${LARGEST_PALETTE}`);
  }
  return { screen: { width: screen.width, height: screen.height }, tileSize, palette: colors as number[] };
}

async function colorsOf(
  root: string,
  { file, colors }: Settings['palette'],
  disk: Pick<Disk, 'read'>,
): Promise<(number | undefined)[]> {
  if (file === undefined) return colors.map(parseColor);
  const path = pictureFileOf(root, file);
  const { values } = readPixels(await readPictureFile(path, disk), path);
  // Pixelbox passes over clear pixels, and takes the others as opaque.
  return [...values].filter((pixel) => (pixel & 0xff) > 1).map((pixel) => pixel >>> 8);
}

/** The forms that Pixelbox itself takes apart. */
function parseColor(written: string): number | undefined {
  const text = written.trim();
  if (/^#[\da-f]{6}$/i.test(text)) return parseInt(text.slice(1), 16);
  if (/^#[\da-f]{3}$/i.test(text)) return parseInt(text.slice(1).replace(/./g, '$&$&'), 16);
  const levels = /^rgba?\(\s*([\d.]+)\s*,\s*([\d.]+)\s*,\s*([\d.]+)\s*(?:,\s*[\d.]+\s*)?\)$/.exec(text)?.slice(1);
  return levels?.reduce((rgb, level) => (rgb << 8) | Math.min(Number(level), 0xff), 0);
}

/** What to tell of a picture that is not the size of a tilesheet. */
export function remarkOnSize(picture: Extent, tileSize: Extent): string | undefined {
  const sheet = sheetSizeOf(tileSize);
  const spell = ({ width, height }: Extent): string => `${width}×${height}`;
  const facts = `The picture is ${spell(picture)}, and ${SHEET_SIDE ** 2} tiles take ${spell(sheet)}.`;
  const remarks = [
    ...(picture.width > sheet.width || picture.height > sheet.height ? ['The rest is not shown, and is kept.'] : []),
    ...(picture.width < sheet.width || picture.height < sheet.height ? ['Drawing beyond its edge enlarges it.'] : []),
  ];
  return remarks.length > 0 ? [facts, ...remarks].join(' ') : undefined;
}
