import { expect, test } from 'vitest';
import { TIC80_LUA } from '../../../../../core/consoles/tic80/machine/language';
import { stringLibrary } from '../../../../../core/lua/library/string/index';
import { capturesOf } from '../../../../../core/lua/library/string/patterns/captures';
import { advance, newSearch } from '../../../../../core/lua/library/string/patterns/search';
import { LuaFunction, type Value } from '../../../../../core/lua/runtime/values';
import { Vm } from '../../../../../core/lua/runtime/vm';

/** Calls a string function on a small budget, and gives up after many pauses. */
function inSlices(name: 'find' | 'match' | 'gsub', ...args: Value[]) {
  const vm = new Vm(TIC80_LUA);
  const thread = vm.newThread(new LuaFunction(stringLibrary(vm)[name]));
  for (let pauses = 0; pauses < 1000; pauses++) {
    vm.budget = 3;
    const result = vm.run(thread, pauses === 0 ? args : []);
    if (result !== 'budget') return { result, hasPaused: pauses > 0 };
  }
  return 'still going';
}

test('a search that would take years keeps handing control back', () => {
  expect(inSlices('find', 'a'.repeat(80), `${'a*'.repeat(30)}b`)).toBe('still going');
});

test('pauses do not change a result', () => {
  expect(inSlices('find', 'ab ab abab!', '(%a+)%1()!')).toEqual({ result: [7, 11, 'ab', 11], hasPaused: true });
  expect(inSlices('match', 'a=b=c=1', '(.-)=(%d)')).toEqual({ result: ['a=b=c', '1'], hasPaused: true });
  expect(inSlices('gsub', 'one two three', '%a-e', '<%0>')).toEqual({
    result: ['<one> two <thre><e>', 3],
    hasPaused: true,
  });
});

test('a copy of a paused search goes on by itself', () => {
  const vm = new Vm(TIC80_LUA);
  const search = newSearch(vm, 'a=b=c=d=1', '(.-)=(%d)', 0);
  vm.budget = 2;
  expect(advance(vm, search)).toBe('paused');
  for (const each of [structuredClone(search), search].reverse()) {
    vm.budget = 100;
    expect(advance(vm, each)).toBe('found');
    expect(capturesOf(each)).toEqual(['a=b=c=d', '1']);
  }
});
