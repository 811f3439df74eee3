import { expect, test } from 'vitest';
import type { CodeLens, DocumentLink } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { cart, startEditor } from './editor';

const editCommands = { sprite: 'sprites', map: 'map', sfx: 'sounds', music: 'music' };

async function ask<T>(method: string, name: string, text: string, options: object = { editCommands }) {
  const editor = await startEditor({}, options);
  const answer = await editor.connection.sendRequest<T[]>(`textDocument/${method}`, await editor.type(name, text));
  return { uri: editor.uriOf(name), answer };
}

test('a number that names a sprite, a sound or music links to its editor', async () => {
  const { uri, answer } = await ask<DocumentLink>(
    'documentLink',
    'a.p8',
    cart('hero=3\nspr(17,0,0) spr(hero) sfx(-1) sfx(2) music(4)'),
  );
  const followed = answer.map(({ range, target }) => {
    const { path, query } = URI.parse(target!);
    return [range.start.character, path, JSON.parse(decodeURIComponent(query))];
  });
  expect(followed).toEqual([
    [4, 'sprites', [uri, { item: 17 }]],
    [34, 'sounds', [uri, { item: 2 }]],
    [43, 'music', [uri, { item: 4 }]],
  ]);
});

test.each([
  ['a.p8', cart('', '__label__\n__map__\n__meta:x__\n'), ['4 Edit label {"isLabel":true}', '5 Edit map {}']],
  ['a.lua', '-- script: lua\n-- <SPRITES3>\n-- </SPRITES3>\n', ['1 Edit sprites {"item":256,"bank":3}']],
])('each data section of %s has a lens', async (name, text, expected) => {
  const { answer } = await ask<CodeLens>('codeLens', name, text);
  expect(
    answer.map(
      ({ range, command }) => `${range.start.line} ${command!.title} ${JSON.stringify(command!.arguments![1])}`,
    ),
  ).toEqual(expected);
});

test('an editor that has no such commands is offered neither', async () => {
  const text = cart('spr(1)', '__gfx__\n');
  expect((await ask('documentLink', 'a.p8', text, {})).answer).toEqual([]);
  expect((await ask('codeLens', 'a.p8', text, {})).answer).toEqual([]);
});
