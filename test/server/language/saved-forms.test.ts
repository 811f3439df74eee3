import { describe, expect, test } from 'vitest';
import { eventually, startEditor } from './editor';
import { askEverything, positionAt, showHints } from './every-request';
import { PART, SAMPLE_GAMES, type SampleGame } from './sample-games';

/** One way in which people really keep a game. Each keeps the lines and columns of the clean one. */
interface Form {
  readonly text?: (clean: string) => string;
  readonly bytes?: (text: string) => Uint8Array;
  readonly part?: string;
  /** Of the cart's folder, as spelled for the cart and for its part. No such files are stored, so both are open. */
  readonly folders?: readonly [string, string];
  /** Answers that rightly differ. */
  readonly except?: (game: SampleGame) => RegExp | undefined;
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const FORMS: Record<string, Form> = {
  CRLF: { text: (text) => text.replaceAll('\n', '\r\n') },
  'a byte-order mark': { bytes: (text) => Buffer.from(`\ufeff${text}`) },
  'UTF-16': { bytes: utf16 },
  'big-endian UTF-16': { bytes: (text) => utf16(text).swap16() },
  'capitals, spaces and backslashes in the include': {
    text: (text) => text.replace('#include my_lib/', '#INCLUDE my lib\\').replace('"my_lib.', '"my lib.'),
    part: 'my lib/foes.lua',
  },
  'drive letters': {
    folders: ['file:///C%3A/my%20games', 'file:///c:/my%20games'],
    // A path is completed from the disk, which has no such drive.
    except: ({ main }) => new RegExp(`(completion|resolved) ${positionAt(main, main.indexOf('my_lib')).line}:`),
  },
  // Two UTF-16 units like "ab", but another number of characters in the console.
  'emoji before the cursor': { text: (text) => text.replaceAll('"ab"', '"🐱"'), except: () => /^selection|breakdown/ },
};

/** What the server says of the cart while its part is only stored, and the other way round. */
async function answersFor(game: SampleGame, form: Form) {
  const { text = (clean: string) => clean, bytes = (same: string) => same, part = PART, folders } = form;
  const files = [
    { name: game.name, clean: game.main },
    { name: part, clean: game.part },
  ].map((file, index) => ({
    ...file,
    name: folders ? `${folders[index]}/${file.name}` : file.name,
    languageId: game.languageIds[index],
  }));
  const editor = await startEditor(
    folders ? {} : Object.fromEntries(files.map(({ name, clean }) => [name, bytes(text(clean))])),
  );
  await showHints(editor);
  const open = ({ name, clean, languageId }: (typeof files)[number]) => editor.type(name, text(clean), languageId);
  if (folders) await Promise.all(files.map(open));

  const all = [];
  for (const file of files) {
    const { textDocument } = await open(file);
    const inWords = Array.from(file.clean.matchAll(/(?<=[(,.:]|^ |\) |" )\w/gm), ({ index }) => index + 1);
    const answers = await askEverything(
      editor,
      textDocument.uri,
      inWords.map((at) => positionAt(file.clean, at)),
    );
    await eventually(() => editor.report(file.name)).toBeDefined();
    await eventually(() => editor.problems(files[0].name).join()).toContain('bos');
    all.push({ ...answers, problems: editor.problems(files[0].name), tokens: editor.used(file.name).tokens });
    if (!folders) await editor.close(file.name);
  }

  const respelled = [
    [editor.uriOf(files[0].name), 'CART'],
    [editor.uriOf(files[1].name), 'PART'],
    ['my lib', 'my_lib'],
    ['\\r\\n', '\\n'],
    ['🐱', 'ab'],
  ].reduce((json, [from, to]) => json.replaceAll(from, to), JSON.stringify(all));
  return JSON.parse(respelled) as Record<string, unknown>[];
}

describe.each(SAMPLE_GAMES)('$name gives the same answers', (game) => {
  let clean: Record<string, unknown>[] | undefined;

  test.each(Object.entries(FORMS))('with %s', { timeout: 120_000 }, async (_, form) => {
    clean ??= await answersFor(game, {});
    expect(JSON.stringify(Object.entries(clean[0]).filter(([key]) => key.includes('definition')))).toContain('PART');
    const answers = await answersFor(game, form);
    clean.forEach((expected, file) => {
      for (const key of Object.keys(expected).filter((key) => !form.except?.(game)?.test(key))) {
        expect(answers[file][key], key).toEqual(expected[key]);
      }
    });
  });
});
