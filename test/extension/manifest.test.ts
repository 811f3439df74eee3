import { expect, test } from 'vitest';
import { CONSOLES } from '../../core/consoles/registry';
import { contributes } from '../../package.json';

test.each(CONSOLES)('package.json declares the languages and formats of $name', ({ languageIds, formats }) => {
  const language = contributes.languages.find(({ id }) => id === languageIds.cart);
  // An extension that ordinary files have too stays with their editors.
  const own = formats.filter(({ recognize }) => !recognize);
  expect(language?.extensions).toEqual(own.map(({ extension }) => extension));
  expect(contributes.grammars.map((grammar) => grammar.language)).toEqual(
    expect.arrayContaining(Object.values(languageIds)),
  );

  const patterns = contributes.customEditors.flatMap(({ selector }) => selector.map((each) => each.filenamePattern));
  for (const { extension, isText, recognize } of formats) {
    expect(
      patterns.some((pattern) => pattern.endsWith(`*${extension}`)),
      extension,
    ).toBe(!isText && !recognize);
  }
});
