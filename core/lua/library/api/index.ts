import type { ApiGroup, ApiTable } from '../../../consoles/api';
import { BASE_API } from './base';
import { COROUTINE_API } from './coroutine';
import { DEBUG_API } from './debug';
import { MATH_API } from './math';
import { PACKAGE_API } from './package';
import { STRING_API } from './string';
import { TABLE_API } from './table';

/** The entries under the names that carts write, such as `math.floor`. */
function qualified(library: string, entries: ApiTable): ApiTable {
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [`${library}.${name}`, entry]));
}

export const LUA_API: readonly ApiGroup[] = [
  { title: 'Lua basics', entries: BASE_API },
  { title: 'Strings', entries: qualified('string', STRING_API) },
  { title: 'Tables', entries: qualified('table', TABLE_API) },
  { title: 'Math', entries: qualified('math', MATH_API) },
  { title: 'Coroutines', entries: qualified('coroutine', COROUTINE_API) },
  { title: 'Modules', entries: qualified('package', PACKAGE_API) },
  { title: 'Debugging', entries: qualified('debug', DEBUG_API) },
];
