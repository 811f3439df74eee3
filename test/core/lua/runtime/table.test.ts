import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FixedTable } from '../../../../core/lua/runtime/fixed/numbers';
import { Cursor } from '../../../../core/lua/runtime/table';
import type { Value } from '../../../../core/lua/runtime/values';

const key = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: -1, max: 12 }).map((n) => n << 16) },
  { weight: 2, arbitrary: fc.integer({ min: 50, max: 140 }).map((n) => n << 16) },
  { weight: 1, arbitrary: fc.constantFrom<Value>('a', '1', '__proto__', true, 0x8000) },
);
const stores = fc.array(fc.tuple(key, fc.constantFrom<Value>(undefined, false, 'v', 7)), {
  maxLength: 80,
  size: 'max',
});

test('a table holds what a Map would, and its length is always a border', () => {
  const holds = (steps: [Value, Value][]) => {
    const [table, model] = [new FixedTable(), new Map<Value, Value>()];
    for (const [key, value] of steps) {
      table.set(key, value);
      if (value === undefined) model.delete(key);
      else model.set(key, value);
      expect(table.get(key)).toBe(value);
      expect([table.border === 0 || model.has(table.border << 16), model.has((table.border + 1) << 16)]).toEqual([
        true,
        false,
      ]);
    }
    const seen: [Value, Value][] = [];
    for (const cursor = new Cursor(table); cursor.advance();) seen.push([cursor.key, cursor.value]);
    expect(seen).toHaveLength(model.size);
    expect(new Map(seen)).toEqual(model);
  };
  fc.assert(fc.property(stores, holds), { seed: 3, numRuns: 300 });
});
