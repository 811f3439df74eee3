import { CartError } from '../../cart/problem';
import { LuaError } from '../runtime/errors';
import { positionOf } from '../runtime/faults';
import { Lua53Table } from '../runtime/lua53/numbers';
import type { LuaTable } from '../runtime/table';
import { first, type Native, type Result, truthy, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import { checkString } from './arguments';
import type { LibraryEnvironment } from './environment';

interface Packages {
  readonly constants: { readonly loaded: LuaTable; readonly preload: LuaTable; readonly path: string };
  readonly require: Native;
}

export function packageLibrary(vm: Vm, environment: LibraryEnvironment): Packages {
  const [loaded, preload] = [new Lua53Table(), new Lua53Table()];
  const { toBytes } = vm.language.dialect;

  const record = (result: Result, name: string): Result => {
    loaded.set(name, first(result) ?? loaded.get(name) ?? true);
    return loaded.get(name);
  };

  const find = (name: string): [loader: Value, path?: string] => {
    if (preload.get(name) !== undefined) return [preload.get(name)];
    try {
      const found = environment.findModule(name);
      if ('loader' in found) return [found.loader, toBytes(found.path)];
      const misses = [`field package.preload['${name}']`, ...found.tried.map((path) => `file '${toBytes(path)}'`)];
      throw new LuaError(`module '${name}' not found:${misses.map((miss) => `\n\tno ${miss}`).join('')}`);
    } catch (error) {
      if (!(error instanceof CartError)) throw error;
      throw new LuaError(
        `error loading module '${name}':\n\t${toBytes(`${positionOf(error.place)}: ${error.reason}`)}`,
      );
    }
  };

  return {
    constants: { loaded, preload, path: './?.lua;./?/init.lua' },
    require: environment.awaitingFiles((value) => {
      const name = checkString(value, 1);
      if (truthy(loaded.get(name))) return loaded.get(name);
      const [loader, path] = find(name);
      return vm.after(vm.call(loader, [name, path]), record, name);
    }),
  };
}
