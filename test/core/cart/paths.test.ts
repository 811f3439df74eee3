import { expect, test } from 'vitest';
import { isBeside, resolveBeside } from '../../../core/cart/paths';

test.each([
  ['/g/c.p8', './a//b.lua', '/g/a/b.lua'],
  ['/g/c.p8', '..\\..\\a.lua', '/a.lua'],
  ['c.p8', '../a.lua', '../a.lua'],
  ['../g/c.p8', '../../a.lua', '../../a.lua'],
  ['/g/c.p8', '/a.lua', '/a.lua'],
  ['c:/g/c.p8', 'd:\\a.lua', 'd:/a.lua'],
  ['c:/g/c.p8', '../../a.lua', 'c:/a.lua'],
  ['//server/share/c.p8', 'a.lua', '//server/share/a.lua'],
])('beside %s, %s is %s', (file, written, path) => expect(resolveBeside(file, written)).toBe(path));

test.each([
  ['/g/c.p8', 'log.txt', true],
  ['./c.p8', 'logs/a.txt', true],
  ['../c.p8', '..a', true],
  ['/g/c.p8', '../g2/a', false],
  ['c.p8', '../a', false],
  ['../c.p8', '../a', false],
  ['c.p8', '/a', false],
  ['c.p8', 'c:/a', false],
])("for %s, whether %s is within the cart's folder: %s", (file, written, expected) => {
  expect(isBeside(file, resolveBeside(file, written))).toBe(expected);
});
