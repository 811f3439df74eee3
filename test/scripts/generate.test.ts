import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONSOLES, LUA_CONSOLES } from '../../core/consoles/registry';
import { generatedFiles } from '../../scripts/generate/files.mjs';

const committed = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

test.each(await generatedFiles())('$path is up to date (npm run generate)', ({ path, text }) => {
  expect(committed(path)).toBe(text);
});

test.each([
  ...LUA_CONSOLES,
  ...CONSOLES.flatMap(({ javaScript }) => (javaScript ? { id: javaScript.languageId, api: javaScript.api } : [])),
])('the reference of $id has a heading for each entry, and no two share an anchor', ({ id, api }) => {
  const page = committed(`docs/${id}-api.md`);
  const names = api.flatMap(({ entries }) => Object.keys(entries));
  expect([...page.matchAll(/^### `(.+)`$/gm)].map(([, name]) => name)).toEqual(names);
  const anchors = [...page.matchAll(/\]\(#(.*?)\)/g)].map(([, anchor]) => anchor);
  const chapters = api.map(({ title }) => title.toLowerCase());
  expect(new Set([...anchors, ...chapters]).size).toBe(anchors.length + chapters.length);
});
