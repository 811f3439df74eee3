import type { Hover } from 'vscode-languageserver';
import { withoutPictures } from '../../../core/explain/picture';
import type { Cursor } from '../analysis';
import type { Feature, Server } from '../feature';

export const hoverFeature: Feature = {
  capabilities: { hoverProvider: true },
  register: (server) =>
    server.connection.onHover(server.atCursor((cursor) => hover(server, cursor), { inHaste: true })),
};

function hover({ showsPictures }: Server, { analysis, path, position, offset }: Cursor): Hover | undefined {
  const parts = analysis.chunk.explainAt(offset);
  if (parts.length === 0) return undefined;

  // The start of an include line has the same offset as the first thing that it brings in.
  const { path: home, range } = analysis.locate(parts[0].span);
  if (home !== path || position.line < range.start.line || position.line > range.end.line) return undefined;
  const value = parts.map(({ text }) => (showsPictures ? text : withoutPictures(text))).join('\n\n---\n\n');
  return { contents: { kind: 'markdown', value }, range };
}
