import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { partsOf, type Part } from '../../../core/cart/layout';
import { outlineIn, type OutlineItem } from '../../../core/code/outline';
import type { Document } from '../analysis';
import type { Feature } from '../feature';
import { fileOf, rangeIn } from '../ranges';

export const SYMBOL_KINDS: Record<OutlineItem['kind'], SymbolKind> = {
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  class: SymbolKind.Class,
  table: SymbolKind.Object,
  variable: SymbolKind.Variable,
  tab: SymbolKind.Namespace,
  section: SymbolKind.Array,
};

export const outlineFeature: Feature = {
  capabilities: { documentSymbolProvider: true },
  register: (server) => server.connection.onDocumentSymbol(server.inDocument(outline)),
};

/** The tabs and sections of a document; one that a cart includes has none. */
export function partsIn({ analysis: { console, program }, path }: Document): Part[] {
  return program?.cart.file.path === path ? partsOf(console, program.cart) : [];
}

function outline(document: Document): DocumentSymbol[] {
  const { analysis, path } = document;
  const file = fileOf(document);
  if (!file) return [];
  const items = outlineIn(analysis.chunk, path);
  const parts = partsIn(document).map(({ kind, name, start, end, headingEnd }) => ({
    kind,
    name,
    start,
    end,
    nameSpan: { start, end: headingEnd },
    children: items.filter((item) => start <= item.start && item.start < end),
  }));
  const inParts = new Set(parts.flatMap(({ children }) => children));
  const roots = [...items.filter((item) => !inParts.has(item)), ...parts].sort((a, b) => a.start - b.start);

  const toSymbol = (item: OutlineItem): DocumentSymbol => ({
    name: item.name,
    detail: item.detail,
    kind: SYMBOL_KINDS[item.kind],
    range: rangeIn(file, item),
    selectionRange: rangeIn(file, item.nameSpan),
    children: item.children.map(toSymbol),
  });
  return roots.map(toSymbol);
}
