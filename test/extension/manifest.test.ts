import { expect, test } from 'vitest';
import { CONSOLES, LANGUAGE_IDS } from '../../core/consoles/registry';
import { contributes } from '../../package.json';

test.each(CONSOLES)(
  'package.json declares the languages and formats of $name',
  ({ languageIds, javaScript, formats }) => {
    const language = contributes.languages.find(({ id }) => id === (languageIds?.cart ?? javaScript.languageId));
    // An extension that ordinary files have too stays with their editors.
    const own = formats.filter(({ recognize }) => !recognize);
    expect(language?.extensions).toEqual(own.map(({ extension }) => extension));

    const patterns = contributes.customEditors
      .filter(({ priority }) => priority === 'default')
      .flatMap(({ selector }) => selector.map((each) => each.filenamePattern));
    for (const { extension, isText, recognize } of formats) {
      expect(
        patterns.some((pattern) => pattern.endsWith(`*${extension}`)),
        extension,
      ).toBe(!isText && !recognize);
    }
  },
);

test.each(LANGUAGE_IDS)('%s has a grammar, breakpoints, and the buttons to run and edit', (id) => {
  expect(contributes.languages.map((language) => language.id)).toContain(id);
  expect(contributes.grammars.map(({ language }) => language)).toContain(id);
  expect(contributes.breakpoints).toContainEqual({ language: id });
  expect(contributes.debuggers[0].languages).toContain(id);
  for (const { when } of [...contributes.menus['editor/title/run'].slice(0, 2), ...contributes.menus['editor/title']])
    expect(id).toMatch(new RegExp(/resourceLangId =~ \/(.*?)\//.exec(when)![1]));
});
