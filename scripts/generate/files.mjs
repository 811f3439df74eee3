import { format, resolveConfig } from 'prettier';
import { LUA_CONSOLES } from '../../core/consoles/registry.ts';
import { apiGrammar } from './api-grammar.mjs';
import { apiPage } from './api-page.mjs';

/** The committed files that follow from the API tables, each as `{ path, text }`. */
export function generatedFiles() {
  const drafts = LUA_CONSOLES.flatMap((described) => [
    [`syntaxes/${described.id}-api.tmLanguage.json`, JSON.stringify(apiGrammar(described), null, 2)],
    [`docs/${described.id}-api.md`, apiPage(described)],
  ]);
  return Promise.all(
    drafts.map(async ([path, draft]) => ({
      path,
      text: await format(draft, { ...(await resolveConfig(path)), filepath: path }),
    })),
  );
}
