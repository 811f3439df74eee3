import { expect, test } from 'vitest';
import { checkProgram } from '../../../../core/check/check-program';
import { tic80 } from '../../../../core/consoles/tic80/console';
import { read, traced } from '../../js/analysis/reading';

const entries = tic80.javaScript!.api.flatMap((group) => Object.entries(group.entries));

test.each(entries)('the example of %s uses it, is sound and runs', (name, entry) => {
  expect(entry.example).toContain(`${name}(`);
  expect(checkProgram(tic80, read(entry.example).program)).toEqual([]);
  traced(entry.example, 4);
  expect(JSON.stringify(entry)).not.toMatch(/\bnil\b|-- /);
});

test('the functions are just those that a cart has', () => {
  const [names] = traced('function TIC() { trace(Object.keys(globalThis).filter((name) => name !== "TIC").sort()) }');
  expect(entries.flatMap(([name, { kind }]) => (kind ? [] : name)).sort()).toEqual(names.split(','));
});

test('a new cart runs, whatever its title', () => {
  const text = tic80.newCart('a "b" // script: lua', 'JavaScript');
  expect(read(text, 'a.tic').program.cart).toMatchObject({ language: 'JavaScript', problems: [] });
  expect(traced(text, 4)).toEqual([]);
});
