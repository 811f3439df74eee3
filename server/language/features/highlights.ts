import { type DocumentHighlight, DocumentHighlightKind } from 'vscode-languageserver';
import type { Cursor } from '../analysis';
import type { Feature } from '../feature';
import { placed, symbolUnder } from '../symbol-places';

export const highlightsFeature: Feature = {
  capabilities: { documentHighlightProvider: true },
  register: (server) => server.connection.onDocumentHighlight(server.atCursor(highlights)),
};

function highlights(cursor: Cursor): DocumentHighlight[] {
  return placed(cursor.analysis, symbolUnder(cursor)?.occurrences ?? [])
    .filter(({ path, item: { span } }) => path === cursor.path && span.start < span.end)
    .map(({ range, item }) => ({
      range,
      kind: item.isWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}
