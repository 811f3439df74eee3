import type { Hover } from 'vscode-languageserver';
import type { Span } from '../../../core/cart/source';
import { builtInsOf } from '../../../core/lua/analysis/built-ins';
import type { Name } from '../../../core/lua/syntax/ast';
import { pathAt } from '../../../core/lua/syntax/walk';
import type { Cursor } from '../analysis';
import { documentation } from '../api-docs';
import type { Feature } from '../feature';

export const hoverFeature: Feature = {
  capabilities: { hoverProvider: true },
  register: (server) => server.connection.onHover(server.atCursor(hover)),
};

/** The docs of the built-in under the cursor. Locals and fields of the same name are not it. */
export function hover(cursor: Cursor): Hover | undefined {
  const { analysis, path, position } = cursor;
  const { console, scopes } = analysis;
  const global = libraryMemberAt(cursor) ?? globalAt(cursor);
  const builtIn = global && builtInsOf(console).get(global.name);
  if (!builtIn) return undefined;

  // The start of an include line has the same offset as the first name that it brings in.
  const { path: home, range } = analysis.locate(global);
  if (home !== path || range.start.line !== position.line) return undefined;

  const isReplaced =
    builtIn.entry.kind !== 'callback' &&
    [...scopes.writes].some((write) => write.name === global.name && scopes.environmentOf.has(write));
  const note = isReplaced ? `*This cart sets \`${builtIn.name}\` itself. The built-in is described below.*` : undefined;
  return { contents: documentation(console, builtIn, note), range };
}

function globalAt({ analysis, offset }: Cursor): Name | undefined {
  return [...analysis.scopes.environmentOf.keys()].findLast(({ start, end }) => start <= offset && offset <= end);
}

/** A dotted name that the API has, such as `math.floor`, with the cursor on either part. */
function libraryMemberAt({ analysis, offset }: Cursor): (Span & { readonly name: string }) | undefined {
  const member = pathAt(analysis.syntax.chunk, offset).findLast((node) => node.kind === 'member');
  if (member?.object.kind !== 'name' || !analysis.scopes.environmentOf.has(member.object)) return undefined;
  const name = `${member.object.name}.${member.key.name}`;
  return builtInsOf(analysis.console).has(name) ? { name, start: member.start, end: member.end } : undefined;
}
