// Which test files go with which cart.
import type { CartFormat } from '../cart/cart';
import { folderOf } from '../cart/paths';
import { decodeText } from '../cart/text';
import { CONSOLES, isRead, kindOf } from '../consoles/registry';
import { currentBytes, likelihoodIn, type ProjectFiles } from '../workspace/project-files';
import { isTestFile, languageOfTestFile, MENTIONS_TEST, stemOf, subjectsOf } from './names';

/** Text comes first, as a binary cart of the same name is likely an export. Plain pictures are too many to look into. */
const FORMATS = CONSOLES.flatMap(({ formats }) => formats)
  .filter(({ language = 'Lua', isText, recognize }) => isRead(language) && (isText || !recognize))
  .sort((a, b) => Number(b.isText) - Number(a.isText));

/** Those of carts that may have tests, and of test files. */
export const TESTED_EXTENSIONS = FORMATS.map(({ extension }) => extension);

type IncluderSearch = (path: string) => Promise<string[]>;

/** The cart that a test file is named after, or that includes the file which it is named after. */
export async function cartOfTestFile(
  files: ProjectFiles,
  path: string,
  includersOf: IncluderSearch,
): Promise<string | undefined> {
  const language = languageOfTestFile(path);
  const paths = await pathsIn(files, folderOf(path));
  for (const stem of subjectsOf(path)) {
    const named = FORMATS.filter((format) => (format.language ?? language) === language).flatMap((format) =>
      paths.filter((each) => kindOf(each)?.format === format && stemOf(each) === stem),
    );
    for (const candidate of named) {
      const likelihood = await likelihoodIn(files, candidate);
      const includer = likelihood === 'cart' || language !== 'Lua' ? undefined : (await includersOf(candidate)).at(0);
      if (includer ?? likelihood !== 'no') return includer ?? candidate;
    }
  }
  return undefined;
}

/** The carts that some files are, or have tests for. */
export async function cartsAmong(
  files: ProjectFiles,
  paths: readonly string[],
  includersOf: IncluderSearch,
): Promise<string[]> {
  const carts = new Set<string>();
  for (const path of paths) for (const cart of await cartsFor(files, path, includersOf)) carts.add(cart);
  return [...carts].sort();
}

async function cartsFor(files: ProjectFiles, path: string, includersOf: IncluderSearch): Promise<string[]> {
  const format = formatOf(path);
  if (!format) return [];
  if (isTestFile(path)) return [(await cartOfTestFile(files, path, includersOf)) ?? []].flat();
  const likelihood = await likelihoodIn(files, path);
  if (likelihood === 'cart') return format.isText || !(await isExport(files, path)) ? [path] : [];
  if (!MENTIONS_TEST.test(decodeText((await currentBytes(files, path)) ?? new Uint8Array()))) return [];
  const includers = format.language === 'Lua' ? await includersOf(path) : [];
  return includers.length === 0 && likelihood === 'maybe' ? [path] : includers;
}

/** Whether a binary cart has a text cart of the same name beside it. */
async function isExport(files: ProjectFiles, path: string): Promise<boolean> {
  const namesakes = (await pathsIn(files, folderOf(path))).filter(
    (each) => formatOf(each)?.isText && stemOf(each) === stemOf(path),
  );
  return (await Promise.all(namesakes.map((each) => likelihoodIn(files, each)))).some((each) => each !== 'no');
}

export async function pathsIn(files: ProjectFiles, folder: string): Promise<string[]> {
  return (await files.list(folder)).sort().map((name) => folder + name);
}

/** Only of a file that may have tests. */
export function formatOf(path: string): CartFormat | undefined {
  return FORMATS.find((format) => format === kindOf(path)?.format);
}
