import type { Hover } from 'vscode-languageserver';
import type { Cursor } from '../analysis';
import { builtInsOf, documentation } from '../api-docs';

/** The docs of the built-in under the cursor. Locals and fields of the same name are not it. */
export function hover({ analysis, offset, path, position }: Cursor): Hover | undefined {
  const { console, scopes } = analysis;
  const global = [...scopes.environmentOf.keys()].findLast(({ start, end }) => start <= offset && offset <= end);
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
