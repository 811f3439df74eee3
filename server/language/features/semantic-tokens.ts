import { type SemanticTokens, SemanticTokensBuilder } from 'vscode-languageserver';
import { ROLES, TRAITS } from '../../../core/code/roles';
import type { Document } from '../analysis';
import type { Feature } from '../feature';

export const semanticTokensFeature: Feature = {
  capabilities: {
    semanticTokensProvider: { legend: { tokenTypes: [...ROLES], tokenModifiers: [...TRAITS] }, full: true },
  },
  register: (server) =>
    server.connection.languages.semanticTokens.on(
      async (params) => (await server.inDocument(semanticTokens)(params)) ?? { data: [] },
    ),
};

function semanticTokens({ analysis: { chunk, source }, path }: Document): SemanticTokens {
  const names = chunk.roles();
  // Tabs can be included in any order, and more than once.
  const placed = names.map((name) => ({ name, ...source.origin(name) })).filter(({ file }) => file.path === path);
  const builder = new SemanticTokensBuilder();
  let reached = 0;
  for (const { name, file, start, end } of placed.sort((a, b) => a.start - b.start)) {
    if (start < reached) continue;
    reached = end;
    const { line, column } = file.placeAt(start);
    const traits = name.traits.reduce((bits, trait) => bits | (1 << TRAITS.indexOf(trait)), 0);
    builder.push(line - 1, column - 1, end - start, ROLES.indexOf(name.role), traits);
  }
  return { data: builder.build().data };
}
