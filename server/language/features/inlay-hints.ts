import { type InlayHint, InlayHintKind, type Range } from 'vscode-languageserver';
import type { Span } from '../../../core/cart/source';
import { distinct } from '../../../core/code/distinct';
import { parameterHints } from '../../../core/explain/parameter-hints';
import type { Document } from '../analysis';
import type { Feature } from '../feature';

export const inlayHintsFeature: Feature = {
  capabilities: { inlayHintProvider: true },
  register(server) {
    server.connection.languages.inlayHint.on(
      server.inDocument((document, { range }) =>
        server.settings.inlayHints.parameterNames ? hintsIn(document, range) : [],
      ),
    );
  },
};

function hintsIn({ analysis, path }: Document, wanted: Range): InlayHint[] {
  const isWanted = (span: Span): boolean => {
    const { path: home, range } = analysis.locate(span);
    return home === path && range.start.line <= wanted.end.line && range.end.line >= wanted.start.line;
  };
  const hints = parameterHints(analysis.chunk, isWanted)
    .filter(({ argument }) => isWanted(argument))
    .map(({ argument, name }): InlayHint => ({
      position: analysis.locate(argument).range.start,
      label: `${name}:`,
      kind: InlayHintKind.Parameter,
      paddingRight: true,
    }));
  // A file that is included twice has each hint twice.
  return distinct(hints, (hint) => JSON.stringify(hint.position));
}
