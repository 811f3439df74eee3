import { readdirSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CONSOLES, LUA_CONSOLES } from '../../core/consoles/registry.ts';
import { apiGrammar, javaScriptApiGrammar } from './api-grammar.mjs';
import { apiPage } from './api-page.mjs';

/** The committed files that follow from the API tables and the library, each as `{ path, text }`. */
export function generatedFiles() {
  const drafts = LUA_CONSOLES.flatMap((described) => [
    [`syntaxes/${described.id}-api.tmLanguage.json`, JSON.stringify(apiGrammar(described), null, 2)],
    [`docs/${described.id}-api.md`, apiPage(described)],
  ]);
  for (const described of CONSOLES.filter(({ javaScript }) => javaScript)) {
    const { languageId } = described.javaScript;
    const name = LUA_CONSOLES.includes(described) ? `${described.name} JavaScript` : described.name;
    drafts.push(
      [
        `syntaxes/${languageId}-api.tmLanguage.json`,
        JSON.stringify(javaScriptApiGrammar(described.javaScript), null, 2),
      ],
      [`docs/${languageId}-api.md`, apiPage({ name, javaScript: described.javaScript })],
    );
  }
  const parts = readdirSync('library', { recursive: true }).filter((path) => path.endsWith('.lua'));
  drafts.push(['library/index.json', JSON.stringify(parts.map((path) => path.replaceAll('\\', '/')).sort())]);
  return Promise.all(
    drafts.map(async ([path, draft]) => ({
      path,
      text: await format(draft, { ...(await resolveConfig(path)), filepath: path }),
    })),
  );
}
