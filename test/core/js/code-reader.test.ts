import { expect, test } from 'vitest';
import { FrameValues } from '../../../core/debug/frame-values';
import { read } from './analysis/reading';

test('a stop mentions what its function has said so far, and still sees', () => {
  const { code, offset, bracket } = read(
    'let g; function f(a){ { let gone=1 } const h=()=>g; this.x=a.b[g].c+[a[0]];\n‸cls(g)\nlater }',
  );
  const mentions = code.reader('a.js')!.mentions(offset, offset + 'cls(g)'.length);
  expect(bracket(mentions)).toBe(
    'let g; function «f»(«a»){ { let gone=1 } const «h»=()=>g; «this.x»=«a.b[g].c»+[«a[0]»];\n«cls»(«g»)\nlater }',
  );
  expect(mentions[4].access).toEqual({
    variable: 'a',
    isGlobal: false,
    keys: ['b', { variable: 'g', isGlobal: true, keys: [] }, 'c'],
  });
});

test.each([
  ['a.‸b.c', 'a.b'],
  ['‸a.b', 'a'],
  ['this.‸x', 'this.x'],
  ['a[i+1].‸b', 'a[i+1].b'],
  ['f().‸b', undefined],
  ['a[i++].‸b', undefined],
  ['x={‸k:1}', undefined],
  ['x="‸a"', undefined],
])('pointing at %s asks for %s', (marked, wanted) => {
  const { code, offset, text } = read(marked);
  const span = code.reader('a.js')!.expressionAt(offset);
  expect(span && text.slice(span.start, span.end)).toBe(wanted);
});

test('the items of a long array are counted from 0', async () => {
  const list = async ({ variablesReference, start }) =>
    variablesReference === 1
      ? [{ name: 'a', value: '[…]', variablesReference: 2, indexedVariables: 200 }]
      : [{ name: `[${start}]`, value: `item ${start}`, variablesReference: 0 }];
  const values = new FrameValues(
    [{ name: 'Globals', variablesReference: 1, expensive: false }],
    list,
    read('').code.reader('a.js')!,
  );
  for (const index of [0, 199])
    expect((await values.find({ variable: 'a', isGlobal: true, keys: [`[${index}]`] }))?.value).toBe(`item ${index}`);
});
