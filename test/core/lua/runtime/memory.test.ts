import { expect, test } from 'vitest';
import { TIC80_LUA } from '../../../../core/consoles/tic80/machine/language';
import { census, SIZES } from '../../../../core/lua/runtime/census';
import { Lua53Table } from '../../../../core/lua/runtime/lua53/numbers';
import { NO_VALUES, type Value } from '../../../../core/lua/runtime/values';
import { lua } from '../library/run';

test('a census counts a table once, and leaves it as it was even if it gives up', () => {
  const shared = Object.assign(new Lua53Table(), { serial: 7 });
  const list = new Lua53Table(undefined, [undefined, shared, shared]);
  list.meta = list;
  expect(census([list], 0)).toBe(SIZES.table);
  expect(census([list])).toBe(2 * SIZES.table + 2 * SIZES.item);
  expect([list.serial, shared.serial]).toEqual([0, 7]);
});

test('a heap that runs away late is stopped close to the limit', () => {
  let kept: Value;
  const natives = () => ({ keep: (value: Value) => ((kept = value), NO_VALUES) });
  const code = 'for i=1,2e7 do end local t={} keep(t) while true do t[#t+1]={{},{},{},{},{},{},{},{}} end';
  expect(() => lua(code, { natives })).toThrow('not enough memory');
  expect(census([kept]) / TIC80_LUA.maxMemory).toBeLessThan(1.2);
});

test('keys that lie far apart do not stretch a list without end', () => {
  const table = new Lua53Table();
  for (let key = 60; key <= 6e6; key += 60) table.set(key, true);
  expect([table.get(6e6), table.items.length <= 2 ** 22]).toEqual([true, true]);
});

test('removed string keys are given up, also in the middle of a traversal', () => {
  let kept: Lua53Table;
  const natives = () => ({ keep: (value: Value) => ((kept = value as Lua53Table), NO_VALUES) });
  const code = `
    t,seen={},0 keep(t)
    for i=1,30000 do t["k"..i]=i end
    local key=next(t)
    while key do
      t[key],seen=nil,seen+1
      if seen==29000 then collectgarbage("count") end
      key=next(t,key)
    end
    print(seen)`;
  expect(lua(code, { natives })).toBe('30000');
  expect(Object.keys(kept!.fields).length).toBeLessThanOrEqual(1000);
});
