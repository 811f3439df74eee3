import {
  type CompletionItem,
  CompletionItemKind as Kind,
  CompletionItemTag,
  type MarkupContent,
  type Position,
} from 'vscode-languageserver';
import { parameterList } from '../../../core/consoles/api-text';
import type { Console } from '../../../core/consoles/console';
import type { Candidate } from '../../../core/lua/analysis/candidates';
import type { CartCode } from '../../../core/lua/analysis/cart-code';
import { meaningOf } from '../../../core/lua/analysis/meaning';
import { KEYWORDS } from '../../../core/lua/syntax/lexer';
import { documentation } from '../api-docs';

export interface Offer {
  readonly item: CompletionItem;
  docs?(): MarkupContent | undefined;
}

const BUILT_IN_KINDS = { function: Kind.Function, callback: Kind.Event, constant: Kind.Constant };

export const KEYWORD_OFFERS: readonly Offer[] = [...KEYWORDS].map((label) => ({ item: { label, kind: Kind.Keyword } }));

/** After a `:`, the first parameter is not written. */
export function offerOf(code: CartCode, isMethod: boolean, candidate: Candidate): Offer {
  const { console } = code;
  const label = console.dialect.fromBytes(candidate.name);
  const skipped = isMethod ? 1 : 0;
  if (candidate.kind === 'built-in') {
    const { kind = 'function', parameters, deprecated } = candidate.builtIn.entry;
    const labelDetails = kind === 'constant' ? undefined : { detail: parameterList(parameters.slice(skipped)) };
    const tags: CompletionItemTag[] | undefined = deprecated ? [CompletionItemTag.Deprecated] : undefined;
    return {
      item: { label, kind: BUILT_IN_KINDS[kind], labelDetails, tags },
      docs: () => documentation(console, candidate.builtIn),
    };
  }
  if (!('definitions' in candidate)) {
    return { item: { label, kind: candidate.kind === 'library' ? Kind.Module : Kind.Reference } };
  }

  const isMember = candidate.kind === 'member';
  const item: CompletionItem = { label, kind: isMember ? Kind.Field : Kind.Variable, detail: candidate.kind };
  if (candidate.function) {
    const { parameters, isVararg } = candidate.function;
    const names = [...parameters.slice(skipped).map(({ name }) => name), ...(isVararg ? ['...'] : [])];
    item.kind = isMember ? Kind.Method : Kind.Function;
    item.labelDetails = { detail: console.dialect.fromBytes(`(${names.join(', ')})`) };
  }
  return {
    item,
    docs() {
      const comments = candidate.definitions.map((it) => meaningOf(code).commentFor(it.unit, it));
      const value = comments.find(Boolean);
      return value ? { kind: 'plaintext', value } : undefined;
    },
  };
}

/** The glyphs whose names start with `word`, which they replace. They sort last, so that `x` finds a variable first. */
export function glyphOffers({ typing }: Console, word: string, end: Position): Offer[] {
  const range = { start: { ...end, character: end.character - word.length }, end };
  return Object.entries(typing.glyphs)
    .filter(([name]) => name.startsWith(word))
    .map(([name, glyph]) => ({
      item: {
        label: `${glyph} ${name}`,
        kind: Kind.Text,
        filterText: name,
        sortText: `zzz ${name}`,
        ...(word ? { textEdit: { range, newText: glyph } } : { insertText: glyph }),
      },
    }));
}
