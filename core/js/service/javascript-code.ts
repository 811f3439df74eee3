import type { Span } from '../../cart/source';
import { checkJavaScript } from '../../check/js/check-javascript';
import type { Chunk, Code, Mending, NamedSymbol } from '../../code/code';
import type { OutlineItem } from '../../code/outline';
import { callAt, knownCall } from '../../explain/js/calls';
import { explainNameAt } from '../../explain/js/name-at';
import { explainValueAt, givenValuesIn } from '../../explain/js/values';
import type { JsCode } from '../analysis/js-code';
import { isCall } from '../analysis/nodes';
import { foldsOf, outlineOf } from '../analysis/outline';
import { obstacleTo, rename } from '../analysis/rename';
import { rolesIn } from '../analysis/roles';
import { definitionsOf, type JsSymbol, symbolAt } from '../analysis/symbols';
import { javaScriptReader } from '../debug/code-reader';
import { offersAt } from './offers';

export function javaScriptCode(code: JsCode): Code {
  const { console, program, source } = code;
  let outline: OutlineItem[] | undefined;
  const chunk: Chunk = {
    source,
    comments: () => code.tree.comments,
    outline: () => (outline ??= outlineOf(code)),
    folds: () => foldsOf(code.tree),
    roles: () => rolesIn(code),
    symbolAt(offset) {
      const symbol = symbolAt(code, offset);
      return symbol && named(code, symbol);
    },
    explainAt: (offset) =>
      [explainNameAt(code, offset), explainValueAt(code, offset)].filter((part) => part !== undefined),
    offersAt: (offset, isTriggered) => offersAt(code, offset, isTriggered),
    callAt(offset) {
      const open = callAt(code.tree, offset);
      const call = open && knownCall(code, open.call);
      return call && { call, argument: open.argument };
    },
    calls: (isWanted) =>
      code.tree.nodes
        .filter(isCall)
        .filter((call) => call.arguments.length > 1 && isWanted(call))
        .flatMap((call) => knownCall(code, call) ?? []),
    givenValues: () => givenValuesIn(code),
    costOf: (budget, span) => budget.measure(code.tree.textOf(span)),
    mending: mendingOf(code),
  };
  return {
    console,
    program,
    chunks: [chunk],
    measure: (budget) => budget.measure(source.text),
    check: (globals) => [checkJavaScript(code, globals)],
    reader: (path) => javaScriptReader(code, path),
  };
}

function named(code: JsCode, symbol: JsSymbol): NamedSymbol {
  const { source } = code;
  const { span, definitions, uses, writes } = placesOf(code, symbol);
  const written = new Set(writes);
  return {
    span,
    definitions: definitions.map((span) => ({ source, span })),
    occurrences: uses.map((span) => ({ source, span, isWrite: written.has(span) })),
    obstacle: () => obstacleTo(code, symbol),
    rename(name) {
      const edits = rename(code, symbol, name);
      return typeof edits === 'string' ? edits : edits.map(({ text, ...span }) => ({ source, span, text }));
    },
  };
}

function placesOf(
  code: JsCode,
  symbol: JsSymbol,
): { span: Span } & Record<'definitions' | 'uses' | 'writes', readonly Span[]> {
  if (symbol.kind === 'label')
    return { span: symbol.node, definitions: symbol.uses.slice(0, 1), uses: symbol.uses, writes: [] };
  if (symbol.kind === 'variable') {
    const { uses, writes } = symbol.variable;
    return { span: symbol.node, definitions: definitionsOf(code, symbol.variable), uses, writes };
  }
  const { fields } = code;
  const { site } = symbol;
  const sites = fields.sameAs(site);
  return {
    span: site.span,
    definitions: fields.definitionsOf(site.name, fields.holdersOf(site)).map(({ span }) => span),
    uses: sites.map(({ span }) => span),
    writes: sites.flatMap(({ span, isWrite }) => (isWrite ? span : [])),
  };
}

function mendingOf(code: JsCode): Mending {
  return {
    commentMark: '//',
    takesComment(_, lineEnd) {
      const { tree } = code;
      const isInText = ['Literal', 'TemplateElement'].includes(tree.nodeAt(lineEnd).type);
      return !isInText && !tree.comments.some(({ start, end }) => start < lineEnd && lineEnd < end);
    },
    accepts: (text) => code.tree.error !== undefined || !code.withText(text).tree.error,
  };
}
