import type { DocumentHighlight, Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { cart, startEditor } from './editor';

const HEADER = cart('').slice(0, -1);
const TIC_HEADER = '-- script: lua\n';

/** Replaces ranges that lie within one line each. */
function applied(text: string, edits: readonly TextEdit[]) {
  const lines = text.split('\n');
  for (const { range, newText } of edits.toSorted((a, b) => b.range.start.character - a.range.start.character)) {
    const line = lines[range.start.line];
    lines[range.start.line] = line.slice(0, range.start.character) + newText + line.slice(range.end.character);
  }
  return lines.join('\n');
}

/** Asks about the cursor in the code of a cart, and answers with that code and `files`, changed or marked. */
export async function startNavigator(name: 'a.p8' | 'a.lua', files: Record<string, string> = {}) {
  const editor = await startEditor(files);
  const header = name === 'a.p8' ? HEADER : TIC_HEADER;
  const open = (code: string) => editor.type(name, header + code);
  const ask = async <Result>(method: string, code: string, more = {}) =>
    editor.connection.sendRequest<Result>(`textDocument/${method}`, { ...(await open(code)), ...more });

  /** The files that have edits, with `|` between them. */
  const show = (code: string, editsIn: (uri: string, text: string) => TextEdit[]) =>
    Object.entries({ [name]: header + code.replace('‸', ''), ...files })
      .map(([file, text]) => ({ text, edits: editsIn(editor.uriOf(file), text) }))
      .filter(({ edits }) => edits.length > 0)
      .map(({ text, edits }) => applied(text, edits).replace(header, ''))
      .join('|');
  const bracket = (text: string, range: Range, mark = ''): TextEdit => ({
    range,
    newText: `«${mark}${text.split('\n')[range.start.line].slice(range.start.character, range.end.character)}»`,
  });
  const locations = async (method: string, code: string, more = {}) => {
    const found = await ask<Location[]>(method, code, more);
    return show(code, (uri, text) => found.filter((it) => it.uri === uri).map(({ range }) => bracket(text, range)));
  };
  const items = (code: string) => editor.completions(name, header + code);

  return {
    editor,
    ask,
    items,
    labels: async (code: string) => (await items(code)).map(({ label }) => label).sort(),
    definition: (code: string) => locations('definition', code),
    references: (code: string, includeDeclaration = true) =>
      locations('references', code, { context: { includeDeclaration } }),
    /** A write is marked with `!`. */
    async highlights(code: string) {
      const found = await ask<DocumentHighlight[]>('documentHighlight', code);
      return show(code, (uri, text) =>
        uri === editor.uriOf(name) ? found.map(({ range, kind }) => bracket(text, range, kind === 3 ? '!' : '')) : [],
      );
    },
    /** The new code, or the reason for refusing. */
    rename: (code: string, newName = 'new') =>
      ask<WorkspaceEdit>('rename', code, { newName }).then(
        ({ changes }) => show(code, (uri) => changes?.[uri] ?? []),
        (error: Error) => error.message,
      ),
  };
}
