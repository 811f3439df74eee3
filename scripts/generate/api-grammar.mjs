const SCOPES = { function: 'support.function', callback: 'support.function.callback', constant: 'constant.language' };
const COMMENT = 'Written by `npm run generate` from the API table.';
/** Editors add and drop this mark after a glyph at will. */
const EMOJI_STYLE = /\ufe0f/g;

/** The TextMate grammar of a console's built-in names. The grammar of its code includes it where a name starts. */
export function apiGrammar({ id, api, dialect }) {
  const entries = api.flatMap((group) => Object.entries(group.entries));
  const namePart = dialect.shorthand ? String.raw`[\w[^\x00-\x7f]]` : String.raw`\w`;
  const patterns = Object.entries(SCOPES).flatMap(([kind, scope]) => {
    const names = entries
      .filter(([, entry]) => (entry.kind ?? 'function') === kind)
      .map(([name]) => name.replaceAll('.', '\\.').replace(EMOJI_STYLE, String.raw`\x{fe0f}?`));
    return names.length > 0 ? [{ name: `${scope}.${id}`, match: `(?:${names.sort().join('|')})(?!${namePart})` }] : [];
  });
  return { comment: COMMENT, scopeName: `source.${id}-api`, patterns };
}

/** The same for a console's JavaScript. It is injected into what `source.js` takes for the name in a call. */
export function javaScriptApiGrammar({ languageId, api, aliases = {} }) {
  const entries = api.flatMap((group) => Object.entries(group.entries));
  const names = entries.filter(([, { kind = 'function' }]) => kind === 'function').map(([name]) => name);
  const match = String.raw`(?<![\w$.#])(?:${[...names, ...Object.keys(aliases)].sort().join('|')})(?=\s*\()`;
  const patterns = [{ name: `${SCOPES.function}.${languageId}`, match }];
  return { comment: COMMENT, scopeName: `source.${languageId}-api`, patterns };
}
