import type { Program } from '../cart/cart';
import { withFiles } from '../cart/files';
import { folderOf } from '../cart/paths';
import { currentBytes, loadCart, type ProjectFiles } from '../workspace/project-files';
import { formatOf, pathsIn } from './discovery';
import { isTestFile, languageOfTestFile, stemOf, subjectsOf } from './names';
import { filesOf, readSuite, type Suite } from './suite';

/** Throws `UnreadableFile`. */
export async function loadSuite(files: ProjectFiles, path: string): Promise<Suite> {
  const cart = await loadCart(files, path);
  const testFiles = await testFilesOf(files, cart.program);
  return withFiles(
    (needed) => currentBytes(files, needed),
    (read) => readSuite(cart, testFiles, read),
  );
}

async function testFilesOf(files: ProjectFiles, program: Program): Promise<string[]> {
  const own = new Set(filesOf(program).map(stemOf));
  const folders = [...new Set([...own].map(folderOf))];
  const paths = (await Promise.all(folders.map((folder) => pathsIn(files, folder)))).flat();
  // `game.v2.test.lua` is not about `game.p8` if there is a `game.v2.p8`.
  const stems = new Set([...own, ...paths.filter(formatOf).map(stemOf)]);
  return paths
    .filter((path) => isTestFile(path) && languageOfTestFile(path) === program.cart.language)
    .filter((path) => own.has(subjectsOf(path).find((stem) => stems.has(stem)) ?? ''));
}
