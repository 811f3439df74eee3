import fc from 'fast-check';
import { expect, test } from 'vitest';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { GAME } from '../../core/js/analysis/game';
import { startEditor } from './editor';
import { askEverything, positionAt, showHints, unasked } from './every-request';
import { PART, SAMPLE_GAMES } from './sample-games';

const SCRAPS = ['', '', '', '.', ':', '(', ',', '{', '"', '[[', '--[[', '=', '\\', '\n', 'function ', ' end ', '🙂'];
const JS_SCRAPS = [
  '',
  '',
  '.',
  '?.',
  '(',
  ',',
  '{',
  '}',
  '[',
  '"',
  '`',
  '${',
  '/',
  '/*',
  '=>',
  '...',
  '#',
  '\\',
  '\n',
  'class ',
  '🙂',
];

/** Drops a stretch, which may reach the end, and types a scrap in its place. */
const cutsOf = (text: string, scraps: string[]) =>
  fc
    .tuple(fc.noBias(fc.nat(text.length)), fc.oneof(fc.nat(40), fc.constant(text.length)), fc.constantFrom(...scraps))
    .map(([at, length, scrap]) => ({
      text: text.slice(0, at) + scrap + text.slice(at + length),
      at: at + scrap.length,
    }));

/** Every range in an answer, at any depth. */
function rangesIn(value: unknown): { start: Record<string, number>; end: Record<string, number> }[] {
  if (typeof value !== 'object' || value === null) return [];
  return 'start' in value && 'end' in value ? [value as never] : Object.values(value).flatMap(rangesIn);
}

async function cutAndAsk(editor, name: string, whole: string, languageId: string, numRuns: number, scraps = SCRAPS) {
  const holds = fc.asyncProperty(
    cutsOf(whole, scraps),
    fc.noBias(fc.nat(whole.length)),
    async ({ text, at }, elsewhere) => {
      const { textDocument } = await editor.type(name, text, languageId);
      const answers = await askEverything(editor, textDocument.uri, [
        positionAt(text, at),
        positionAt(whole, elsewhere),
      ]);
      const unusable = rangesIn(answers).filter(
        ({ start, end }) => !(start.character >= 0 && (end.line - start.line || end.character - start.character) >= 0),
      );
      expect(unusable).toEqual([]);
    },
  );
  await fc.assert(holds, { seed: 1, numRuns });
  await editor.close(name);
}

test('there is a request here for all that the server offers', async () => {
  expect(unasked((await startEditor()).capabilities)).toEqual([]);
});

test.each(SAMPLE_GAMES)(
  'no request fails on $name or its include, cut anywhere',
  { timeout: 240_000 },
  async (game) => {
    const editor = await startEditor({ [game.name]: game.main, [PART]: game.part });
    await showHints(editor);
    for (const [name, whole, languageId, numRuns] of [
      [game.name, game.main, game.languageIds[0], 150],
      [PART, game.part, game.languageIds[1], 50],
    ] as const) {
      await cutAndAsk(editor, name, whole, languageId, numRuns);
    }
  },
);

test.each([
  ['a.js', GAME, 'tic80-js', 150],
  ['a.rcn.json', raccoon.newCart('a'), 'raccoon', 50],
])('no request fails on %s, cut anywhere', { timeout: 240_000 }, async (name, whole, languageId, numRuns) => {
  const editor = await startEditor();
  await showHints(editor);
  await cutAndAsk(editor, name, whole, languageId, numRuns, JS_SCRAPS);
});
