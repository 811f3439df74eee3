import { Lua53Table } from '../runtime/lua53/numbers';
import { Fields, type FieldStore, type LuaTable } from '../runtime/table';
import { LuaFunction, type Native, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import { baseLibrary } from './base';
import { coroutineLibrary } from './coroutine';
import { debugLibrary } from './debug';
import type { LibraryEnvironment } from './environment';
import { MATH_CONSTANTS, mathLibrary } from './math';
import { packageLibrary } from './package';
import { stringLibrary } from './string/index';
import { tableLibrary } from './table';
import { fieldsFrom } from '../runtime/fields';

function members(natives: Readonly<Record<string, Native>>, constants: Record<string, Value> = {}): FieldStore {
  const functions = Object.entries(natives).map(([name, native]): [string, Value] => [name, new LuaFunction(native)]);
  return fieldsFrom(new Fields(), { ...Object.fromEntries(functions), ...constants });
}

/** Lua 5.3's libraries without `io`, `os` and `utf8`, as globals by name. `vm.globals` must be the table that gets them. */
export function openLibraries(vm: Vm, environment: LibraryEnvironment): Record<string, Value> {
  const packages = packageLibrary(vm, environment);
  const library = (...parts: Parameters<typeof members>): LuaTable => new Lua53Table(members(...parts));
  const libraries = {
    _G: vm.globals,
    coroutine: library(coroutineLibrary(vm)),
    debug: library(debugLibrary(vm)),
    math: library(mathLibrary(vm, environment.seed), MATH_CONSTANTS),
    package: library({}, packages.constants),
    string: library(stringLibrary(vm)),
    table: library(tableLibrary(vm)),
  };
  for (const [name, table] of Object.entries(libraries)) packages.constants.loaded.set(name, table);
  vm.typeMetatables = { string: library({}, { __index: libraries.string }) };

  const globals = members(baseLibrary(vm, packages.require), { ...libraries, _VERSION: 'Lua 5.3' });
  globals.next = vm.next;
  return globals;
}
