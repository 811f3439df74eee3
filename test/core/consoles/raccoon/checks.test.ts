import { expect, test } from 'vitest';
import { checkProgram } from '../../../../core/check/check-program';
import { countTokens } from '../../../../core/consoles/raccoon/budgets';
import { raccoon } from '../../../../core/consoles/raccoon/console';
import { programOf } from './rig';

const messagesFor = (code: string) => checkProgram(raccoon, programOf(code).program).map(({ message }) => message);

test.each([
  ['let x = 1.5; const y = x', 5],
  ['a("b \\" c") // d e', 2],
  ["a('b c') /* d e */", 5],
  ['"//" + a', 2],
  ['a.toString(); b.constructor', 2],
])('%s has %i tokens', (code, count) => {
  expect(countTokens(code)).toBe(count);
});

test('too many tokens are only a warning', () => {
  expect(messagesFor('1;'.repeat(4097))).toEqual([
    '4097 tokens, 1 over the limit of 4096; Raccoon still runs this cart',
  ]);
});

test.each([
  ['x = Math.floor(NaN)', "Raccoon removes 'Math'"],
  ['const draw = () => cls()', 'does not call a draw that is declared with const'],
  ['go(); function go() {}', 'go does not exist until its declaration is reached'],
  ['function go(speed = 1) {}', 'puts this default in place of any argument'],
  ['function Duck() { this.x = 1 }', "does not pass 'this'"],
  ['function go() { debug(arguments[0]) }', 'only the arguments that it lists'],
  ['function go() {} go()', "needs a ';'"],
  ['function go() {}\n[1].map(go)', "needs a ';'"],
  ['async function go() {}', 'cannot load a named async function'],
])('%s would not work on the console', (code, message) => {
  expect(messagesFor(code)).toEqual([expect.stringContaining(message)]);
});

test.each([
  raccoon.newCart('Pond'),
  'function init() { go() }\nfunction go() { return { quack() { return this } } }; go()',
  'Duck = function (speed = 1) { this.speed = speed }',
])('what works there is left alone (%#)', (code) => {
  expect(messagesFor(code)).toEqual([]);
});
