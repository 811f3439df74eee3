import { expect, test } from 'vitest';
import { javaScriptLanguageId } from '../../../core/workspace/language-ids';

test.each([
  ['a.js', '// script: js\n', 'tic80-js'],
  ['A.JS', 'cls()\r\n// <TILES>\r\n// </TILES>\r\n', 'tic80-js'],
  ['a.js', 'function TIC() {}\nmodule.exports = TIC\n', undefined],
  ['a.js', '// script: build\n// <reference>\n', undefined],
  ['a.tic', '// script: js\n', 'tic80-js'],
  ['a.tic', '-- script: lua\n', undefined],
  ['a.tic', '// script: wren\n', undefined],
  ['a.ts', '// script: js\n', undefined],
])('%s with %j is %s', (path, text, id) => expect(javaScriptLanguageId(path, text)).toBe(id));
