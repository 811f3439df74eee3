import type { ReferenceParams } from 'vscode-languageserver';
import type { Feature } from '../feature';
import { locationsOf, symbolUnder } from '../symbol-places';

export const referencesFeature: Feature = {
  capabilities: { referencesProvider: true },
  register(server) {
    server.connection.onReferences(
      server.atCursor((cursor, { context }: ReferenceParams) => {
        const { occurrences = [], definitions = [] } = symbolUnder(cursor) ?? {};
        const leftOut = new Set(context.includeDeclaration ? [] : definitions.map(({ span }) => span));
        const wanted = occurrences.filter(({ span }) => span.start < span.end && !leftOut.has(span));
        return locationsOf(server.workspace, cursor.analysis, wanted);
      }),
    );
  },
};
