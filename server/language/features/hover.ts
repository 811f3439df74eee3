import type { Hover } from 'vscode-languageserver';
import { explainNameAt } from '../../../core/explain/lua/name-at';
import { explainSyntaxAt } from '../../../core/explain/lua/syntax-at';
import { explainValueAt } from '../../../core/explain/lua/value-at';
import type { Cursor } from '../analysis';
import type { Feature } from '../feature';

export const hoverFeature: Feature = {
  capabilities: { hoverProvider: true },
  register: (server) => server.connection.onHover(server.atCursor(hover, { inHaste: true })),
};

/** The operator under the cursor; or else the name there, and what its value means. */
export function hover({ analysis, path, position, offset }: Cursor): Hover | undefined {
  const { code, unit } = analysis;
  const syntax = explainSyntaxAt(code.console, unit, offset);
  const name = explainNameAt(code, unit, offset);
  // A sign can be a name too, as `?` is for `print`.
  const found = syntax
    ? [syntax, name?.span.start === syntax.span.start ? name : undefined]
    : [name, explainValueAt(code, unit, offset)];
  const parts = found.filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;

  // The start of an include line has the same offset as the first thing that it brings in.
  const { path: home, range } = analysis.locate(parts[0].span);
  if (home !== path || position.line < range.start.line || position.line > range.end.line) return undefined;
  return { contents: { kind: 'markdown', value: parts.map(({ text }) => text).join('\n\n---\n\n') }, range };
}
