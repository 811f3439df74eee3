import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../../core/cart/text';
import { requireKind } from '../../../core/consoles/registry';
import { mergeFiles } from '../../../core/git/merge-files';
import { cell, contentOf, pixel, sameAs, sound, step, version } from './versions';

function merge(name: string, base: Uint8Array, ours: Uint8Array, theirs: Uint8Array) {
  const file = (bytes: Uint8Array) => ({ path: name, bytes });
  return mergeFiles({ base: file(base), ours: file(ours), theirs: file(theirs) }, name);
}

const choose = (bytes: Uint8Array, side: '$1' | '$2') =>
  encodeText(decodeText(bytes).replace(/^<{7} ours\n([^]*?)^={7}\n([^]*?)^>{7} theirs\n/gm, side));

describe.each(['a.p8', 'a.p8.png', 'a.p8.rom', 'a.lua', 'a.tic', 'a.rcn.json'])('%s', (name) => {
  const [mine, yours] = [
    [pixel(16, 1, 9), cell(3, 2, 5), sound(9, 3), step(4, 2)],
    [pixel(24, 1, 8), cell(4, 2, 6), sound(10, 4), step(5, 3)],
  ];
  const edits: [string, string][] = [
    ['one=1', 'one=11'],
    ['three=3', 'three=33'],
  ];

  test.each([name, '.merge_file_x'])('different things in the same rows merge, under the name %s', (given) => {
    const merged = merge(given, version(name), version(name, mine, edits[0]), version(name, yours, edits[1]));
    expect(merged.conflicts).toEqual([]);
    expect(sameAs(name, merged.bytes, version(name, [...mine, ...yours], ...edits))).toBe(true);
  });

  test('the same change on both sides is no conflict', () => {
    const merged = merge(name, version(name), version(name, mine), version(name, [...mine, ...yours]));
    expect([merged.conflicts, sameAs(name, merged.bytes, version(name, [...mine, ...yours]))]).toEqual([[], true]);
  });

  test('a conflict is named, and each side can be had whole with all that merged', () => {
    const [ours, theirs] = [
      [pixel(40, 1, 7), cell(9, 9, 1), sound(20, 1)],
      [pixel(47, 6, 2), cell(9, 9, 2), sound(20, 2)],
    ];
    const { bytes, conflicts, rest } = merge(
      name,
      version(name),
      version(name, [...mine, ...ours]),
      version(name, [...yours, ...theirs]),
    );
    expect(conflicts.map((conflict) => conflict.name)).toEqual(['sprite 5', 'map cell 9,9', 'sound 20']);
    const { isText } = requireKind(name).format;
    const sides = isText ? [choose(bytes, '$1'), choose(bytes, '$2')] : [bytes, rest!.bytes];
    expect(
      [ours, theirs].map((side, index) => sameAs(name, sides[index], version(name, [...mine, ...yours, ...side]))),
    ).toEqual([true, true]);
    if (isText)
      expect(conflicts.map(({ line }) => decodeText(bytes).split('\n')[line - 1])).toEqual(
        Array(3).fill('<<<<<<< ours'),
      );
  });

  test('a conflict in code keeps both lines, and the art still merges', () => {
    const { bytes, conflicts } = merge(
      name,
      version(name),
      version(name, mine, ['two=2', 'two=20']),
      version(name, yours, ['two=2', 'two=21']),
    );
    const { code, data } = contentOf(name, bytes);
    expect(code).toContain('<<<<<<< ours\ntwo=20\n=======\ntwo=21\n>>>>>>> theirs\n');
    expect([conflicts.length, data === contentOf(name, version(name, [...mine, ...yours])).data]).toEqual([1, true]);
  });
});

test("cells merge in the half of PICO-8's map that is also one sprite, and in another of TIC-80's banks", () => {
  for (const [name, a, b] of [
    ['a.p8', cell(0, 40, 1), cell(1, 40, 2)],
    ['a.tic', cell(0, 0, 1, 5), cell(1, 0, 2, 5)],
  ] as const) {
    const { bytes, conflicts } = merge(name, version(name), version(name, [a]), version(name, [b]));
    expect([conflicts, sameAs(name, bytes, version(name, [a, b]))]).toEqual([[], true]);
  }
});

test('our line ends and encoding stay, and a section that only they added is kept', () => {
  const ours = encodeText(`\ufeff${decodeText(version('a.p8', [pixel(16, 1, 9)])).replaceAll('\n', '\r\n')}`);
  const theirs = encodeText(`${decodeText(version('a.p8', [pixel(24, 1, 8)]))}__meta:note__\nhello\n`);
  const expected = `${decodeText(version('a.p8', [pixel(16, 1, 9), pixel(24, 1, 8)]))}__meta:note__\nhello\n`;
  expect(Buffer.from(merge('a.p8', version('a.p8'), ours, theirs).bytes).toString()).toBe(
    `\ufeff${expected.replaceAll('\n', '\r\n')}`,
  );
});

test('a row that they damaged is kept as they left it', () => {
  const theirs = encodeText(decodeText(version('a.p8')).replace(/(__gfx__\n)./, '$1?'));
  const { bytes } = merge('a.p8', version('a.p8'), version('a.p8', [], ['one=1', 'one=11']), theirs);
  expect(decodeText(bytes)).toMatch(/one=11[^]*__gfx__\n\?/);
});

test('code that fits on each side but not merged is left beside the cart as text', () => {
  const noise = (seed: number) =>
    `--${Array.from({ length: 2600 }, () => ((seed = (seed * 48271) % 2147483647) % 1679616).toString(36)).join('')}`;
  const [ours, theirs] = [version('a.p8.png', [], ['one=1', noise(1)]), version('a.p8.png', [], ['three=3', noise(2)])];
  const { bytes, conflicts, rest } = merge('a.p8.png', version('a.p8.png'), ours, theirs);
  expect([bytes === ours, conflicts.length, rest!.suffix]).toEqual([true, 1, '.merged.p8']);
  expect([noise(1), noise(2)].every((line) => decodeText(rest!.bytes).includes(line))).toBe(true);
});

test('a truncated side is refused by its name', () => {
  expect(() => merge('a.p8.png', version('a.p8.png'), version('a.p8.png'), version('a.p8.png').slice(0, 99))).toThrow(
    /^a\.p8\.png: /,
  );
});

test('a cart of very many sections merges', () => {
  const cart = (code: string) =>
    encodeText(`pico-8 cartridge\nversion 42\n__lua__\n${code}\n${'__meta:a__\nx\n'.repeat(40_000)}`);
  const { bytes, conflicts } = merge('a.p8', cart('a\n\nb'), cart('c\n\nb'), cart('a\n\nd'));
  expect([conflicts, decodeText(bytes) === decodeText(cart('c\n\nd'))]).toEqual([[], true]);
});
