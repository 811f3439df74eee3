import {
  type DocumentFormattingParams,
  MessageType,
  type Range,
  ShowMessageNotification,
  type ShowMessageParams,
  type TextEdit,
} from 'vscode-languageserver';
import { nameOf } from '../../../core/cart/paths';
import type { SourceFile, Span } from '../../../core/cart/source';
import { TAB } from '../../../core/format/indentation';
import type { Document } from '../analysis';
import type { Feature } from '../feature';
import { rangeIn } from '../ranges';

export const formattingFeature: Feature = {
  capabilities: { documentFormattingProvider: true, documentRangeFormattingProvider: true },

  register(server) {
    const { connection } = server;
    const format = (
      { analysis, path }: Document,
      { options, range }: DocumentFormattingParams & { range?: Range },
    ): TextEdit[] => {
      const file = analysis.source.fileNamed(path);
      if (!file || !analysis.chunk.format) return [];
      const indent = options.insertSpaces ? ' '.repeat(options.tabSize) : TAB;
      const only = { path, span: range && wholeLines(file, range) };
      const { changes, problems } = analysis.chunk.format({ indent, only });

      // Errors are on show already, and would interrupt every save of half-written code.
      for (const { message } of problems.filter(({ severity }) => severity !== 'error')) {
        const params: ShowMessageParams = { type: MessageType.Warning, message: `${nameOf(path)} is ${message}.` };
        void connection.sendNotification(ShowMessageNotification.type, params);
      }
      return changes.flatMap(({ edits }) => edits.map((edit) => ({ range: rangeIn(file, edit), newText: edit.text })));
    };
    connection.onDocumentFormatting(server.inDocument(format));
    connection.onDocumentRangeFormatting(server.inDocument(format));
  },
};

/** A selection that ends at the start of a line does not take that line in. */
function wholeLines(file: SourceFile, { start, end }: Range): Span {
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
  return { start: file.offsetAt(start.line + 1), end: file.offsetAt(last + 1, Infinity) };
}
