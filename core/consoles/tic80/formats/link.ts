import type { Cart, Include, Program } from '../../../cart/cart';
import type { FileReader } from '../../../cart/files';
import { MAX_CODE_LENGTH, TOO_MUCH_CODE } from '../../../cart/limits';
import { folderOf, nameOf, resolveBeside } from '../../../cart/paths';
import { type Problem, UnreadableFile } from '../../../cart/problem';
import { Source, SourceFile } from '../../../cart/source';
import { decodeText } from '../../../cart/text';
import { modulePaths } from '../../../lua/modules';
import { TIC80_DIALECT } from '../dialect';
import { findModuleNames } from './requires';

const LIBRARIES = ['_G', 'coroutine', 'debug', 'math', 'package', 'string', 'table'];

/** Finds the modules that a cart, and they in turn, require by a name that is written out. */
export function linkCart(cart: Cart, read: FileReader): Program {
  const source = new Source([{ file: cart.file, start: 0, end: cart.sections[0].end }]);
  const includes: Include[] = [];
  const problems: Problem[] = [...cart.problems];
  const modules = new Map<string, Source>();
  const provided = new Set(LIBRARIES);
  const self = resolveBeside(cart.file.path, nameOf(cart.file.path));

  let room = MAX_CODE_LENGTH;

  // The list grows as it is gone through.
  const chunks = cart.language === 'Lua' ? [source] : [];
  for (const { text, files } of chunks) {
    const [file] = files;
    const names = findModuleNames(text);
    for (const { value } of names.provided) provided.add(value);
    for (const token of [...names.required, ...names.tried].filter(({ value }) => !provided.has(value))) {
      const name = TIC80_DIALECT.fromBytes(token.value);
      const paths = modulePaths(cart.file.path, name);
      const known = paths.find((path) => modules.has(path));
      const found = known === undefined ? firstOf(paths, read, room) : modules.get(known)?.files[0];
      const target = found instanceof SourceFile ? found.path : paths[0];
      if (target === self) continue;
      includes.push({ file, start: token.start, end: token.end, target });
      if (found instanceof SourceFile) {
        if (modules.has(target)) continue;
        const module = Source.of(found);
        room -= found.text.length;
        modules.set(target, module);
        chunks.push(module);
      } else if (names.required.includes(token)) {
        const cause = found?.reason ?? `there is no ${paths[0].slice(folderOf(self).length)} beside the cart`;
        problems.push(file.problem(token, 'warning', 'missing-module', `cannot find module '${name}': ${cause}`));
      }
    }
  }
  return { cart, source, includes, modules: [...modules.values()], problems };
}

function firstOf(paths: readonly string[], read: FileReader, room: number): SourceFile | UnreadableFile | undefined {
  try {
    for (const path of paths) {
      const bytes = read(path);
      if (bytes)
        return bytes.length > room ? new UnreadableFile(path, TOO_MUCH_CODE) : new SourceFile(path, decodeText(bytes));
    }
    return undefined;
  } catch (error) {
    if (error instanceof UnreadableFile) return error;
    throw error;
  }
}
