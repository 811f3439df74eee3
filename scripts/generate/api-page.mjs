import { describeEntry } from '../../core/consoles/api-text.ts';

/** The reference page of a console's API, in Markdown. A console with both languages is described in Lua. */
export function apiPage({ name, api, javaScript }) {
  const language = api ? 'lua' : 'js';
  api ??= javaScript.api;
  const contents = api.map(({ title, entries }) => `- **${title}:** ${Object.keys(entries).map(link).join(', ')}`);
  const chapters = api.flatMap(({ title, entries }) => [
    `## ${title}`,
    ...Object.entries(entries).map(([name, entry]) => `### \`${name}\`\n\n${describeEntry(name, entry, language)}`),
  ]);
  return [
    '<!-- Written by `npm run generate` from the API table. Edit that instead. -->',
    `# ${name} API`,
    'Everything that a cart can call or define. The editor shows the same text on hover. Parameters in square brackets may be left out.',
    contents.join('\n'),
    ...chapters,
  ].join('\n\n');
}

/** A heading's anchor keeps only word characters, so a glyph has none. */
function link(name) {
  const anchor = name.toLowerCase().replace(/\W/g, '');
  return anchor ? `[\`${name}\`](#${anchor})` : `\`${name}\``;
}
