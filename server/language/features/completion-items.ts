import {
  type CompletionItem,
  CompletionItemKind as Kind,
  CompletionItemTag,
  type Position,
} from 'vscode-languageserver';
import type { Offer } from '../../../core/code/offer';

const KINDS: Record<Offer['kind'], Kind> = {
  callback: Kind.Event,
  class: Kind.Class,
  constant: Kind.Constant,
  field: Kind.Field,
  function: Kind.Function,
  glyph: Kind.Text,
  keyword: Kind.Keyword,
  label: Kind.Reference,
  library: Kind.Module,
  method: Kind.Method,
  variable: Kind.Variable,
};

export function itemOf({ label, kind, parameters, detail, isDeprecated, glyph }: Offer, end: Position): CompletionItem {
  const item: CompletionItem = { label, kind: KINDS[kind], detail };
  if (parameters) item.labelDetails = { detail: parameters };
  if (isDeprecated) item.tags = [CompletionItemTag.Deprecated];
  if (!glyph) return item;
  const { text, name, typed } = glyph;
  const range = { start: { ...end, character: end.character - typed }, end };
  // Glyphs sort last, so that `x` finds a variable first.
  const edit = typed > 0 ? { textEdit: { range, newText: text } } : { insertText: text };
  return { ...item, filterText: name, sortText: `zzz ${name}`, ...edit };
}
