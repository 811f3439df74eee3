// What Pixelbox would pass over in silence, or trip on far from the cause.
import { SourceFile } from '../../cart/source';
import { decodeText } from '../../cart/text';
import type { Failure } from '../../machine/session/protocol';
import { failureOf } from '../../machine/session/failure';
import { ASSETS_FOLDER, type Asset } from '../assets';
import type { Disk } from '../disk';
import { readJsonFile } from '../json-file';
import { isTooLarge, MAPS_FILE, memberOf, readBank } from '../maps/bank';
import { PROJECT_FILE, type Project } from '../project';
import { failureAt } from './outcome';

const hasPicture = (assets: readonly Asset[], name: string): boolean =>
  assets.some(({ kind, keys }) => kind === 'image' && keys.join('/') === name);

export async function checkPalette(
  { root, settings }: Project,
  assets: readonly Asset[],
  disk: Disk,
): Promise<Failure[]> {
  const { file } = settings.palette;
  if (!settings.components.pixelboxCore || file === undefined || hasPicture(assets, file)) return [];
  const bytes = await disk.read(root + PROJECT_FILE);
  const reason = `the palette's picture, ${ASSETS_FOLDER}${file}.png, is missing`;
  return bytes ? [failureOf(readJsonFile(root + PROJECT_FILE, bytes).fault(['palette', 'file'], reason), root)] : [];
}

export async function checkMaps({ root }: Project, assets: readonly Asset[], disk: Disk): Promise<Failure[]> {
  const bytes = await disk.read(root + MAPS_FILE);
  if (!bytes) return [];
  const file = new SourceFile(root + MAPS_FILE, decodeText(bytes));
  try {
    return readBank(file).maps.flatMap((map, index) => {
      const { node, name, sheet, damage } = map;
      if (damage && !isTooLarge(map)) return [failureAt(damage, damage.message)];
      if (sheet === '' || hasPicture(assets, sheet)) return [];
      const place = file.placeAt((memberOf(node, 'sheet') ?? node).offset);
      return [
        failureAt(
          place,
          `Map ${name ? JSON.stringify(name) : index}: its tilesheet, ${ASSETS_FOLDER}${sheet}.png, is missing`,
        ),
      ];
    });
  } catch (error) {
    return [failureOf(error, file.path)];
  }
}
