import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CONSOLES, LUA_CONSOLES } from '../../core/consoles/registry';
import { parseJs } from '../../core/js/syntax/parser';
import { parse } from '../../core/lua/syntax/parser';
import { contributes } from '../../package.json';

interface Snippet {
  prefix: string;
  body: string[];
}

function snippetsFor(languageId: string): Snippet[] {
  return contributes.snippets
    .filter(({ language }) => language === languageId)
    .flatMap(({ path }) => Object.values<Snippet>(JSON.parse(readFileSync(path, 'utf8'))));
}

/** As an editor inserts it: each placeholder with its default, also where it is mirrored. */
function expand({ body }: Snippet): string {
  const text = body.join('\n');
  const defaults = new Map([...text.matchAll(/\$\{(\d+):([^}]*)\}/g)].map(([, stop, value]) => [stop, value]));
  return text.replace(
    /\\([\\$}])|\$(\d+)|\$\{(\d+)[^}]*\}/g,
    (_, escaped, bare, braced) => escaped ?? defaults.get(bare ?? braced) ?? '',
  );
}

describe.each(LUA_CONSOLES)('the snippets of $name', ({ languageIds, dialect }) => {
  const snippets = snippetsFor(languageIds.cart);

  test('have a game loop, differ in prefix, and serve included files too', () => {
    const prefixes = snippets.map(({ prefix }) => prefix);
    expect(prefixes).toContain('gameloop');
    expect([...new Set(prefixes)]).toEqual(prefixes);
    expect(snippetsFor(languageIds.included)).toEqual(snippets);
  });

  test.each(snippets)('$prefix parses', (snippet) => {
    expect(parse(expand(snippet), dialect).errors).toEqual([]);
  });
});

describe.each(CONSOLES.flatMap(({ javaScript }) => javaScript ?? []))(
  'the snippets of $languageId',
  ({ languageId }) => {
    const snippets = snippetsFor(languageId);

    test('have a game loop, and differ in prefix', () => {
      const prefixes = snippets.map(({ prefix }) => prefix);
      expect(prefixes).toContain('gameloop');
      expect([...new Set(prefixes)]).toEqual(prefixes);
    });

    test.each(snippets)('$prefix parses', (snippet) => expect(parseJs(expand(snippet)).error).toBeUndefined());
  },
);
