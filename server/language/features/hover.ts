import type { Hover } from 'vscode-languageserver';
import type { Cursor } from '../analysis';
import type { Feature } from '../feature';

export const hoverFeature: Feature = {
  capabilities: { hoverProvider: true },
  register: (server) => server.connection.onHover(server.atCursor(hover, { inHaste: true })),
};

function hover({ analysis, path, position, offset }: Cursor): Hover | undefined {
  const parts = analysis.chunk.explainAt(offset);
  if (parts.length === 0) return undefined;

  // The start of an include line has the same offset as the first thing that it brings in.
  const { path: home, range } = analysis.locate(parts[0].span);
  if (home !== path || position.line < range.start.line || position.line > range.end.line) return undefined;
  return { contents: { kind: 'markdown', value: parts.map(({ text }) => text).join('\n\n---\n\n') }, range };
}
