import { expect, test } from 'vitest';
import { Range } from 'vscode-languageserver';
import { breakdownRows } from '../../../extension/language/breakdown-rows';

test('functions are ranked across files, with what lies outside them', () => {
  const range = Range.create(1, 2, 1, 3);
  const { files, functions } = breakdownRows({
    label: 'tokens',
    files: [
      { uri: 'file:///a', name: 'a.p8', used: 60, functions: [{ name: 'f', used: 35, range }] },
      { uri: 'file:///b', name: '$(bug).lua', used: 40, functions: [{ name: 'g', used: 40, range }] },
    ],
  });
  expect([...files, ...functions].map(({ label, description }) => `${label} | ${description}`)).toEqual([
    'a.p8 | 60 tokens · 60.0%',
    '\\$(bug).lua | 40 tokens · 40.0%',
    'g | 40 tokens · 40.0% · \\$(bug).lua',
    'f | 35 tokens · 35.0% · a.p8',
    'outside named functions | 25 tokens · 25.0% · a.p8',
  ]);
  expect(functions[0]).toMatchObject({ uri: 'file:///b', range });
});
