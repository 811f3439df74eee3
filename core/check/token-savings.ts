import { applyEdits, replace, type TextEdit } from '../cart/edits';
import type { Span } from '../cart/source';
import type { Rewrite } from '../code/code';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import type { Assignment, Call, Expression, Local, Node } from '../lua/syntax/ast';
import { walk } from '../lua/syntax/walk';
import { isPure } from './purity';

const COMPOUNDS = new Set('+= -= *= /= \\= %= ^= ..= &= |= ^^= <<= >>= >>>= <<>= >><='.split(' '));

/** The rewrites that take fewer tokens, in source order. Their edits never overlap, so any of them go together. */
export function tokenRewrites(code: CartCode, unit: Unit): Rewrite[] {
  const counts = code.console.budgets.some(({ id }) => id === 'tokens');
  if (!counts || !unit.dialect.shorthand || unit.syntax.errors.length > 0) return [];
  const { text } = unit.source;
  const rewrites: (Rewrite | undefined)[] = [];
  /** Parentheses that are spoken for: shorthand needs the one that ends its condition. */
  const kept = new Set<number>();
  walk(unit.syntax.chunk, (node) => {
    for (const condition of conditionsOf(node)) {
      if ('isShorthand' in node && node.isShorthand) kept.add(condition.end);
      else rewrites.push(bareCondition(text, condition));
    }
    if (node.kind === 'assignment') rewrites.push(compound(text, node));
    else if (node.kind === 'local') rewrites.push(withoutNil(text, node));
    else if (node.kind === 'call' && !kept.has(node.end)) rewrites.push(bareCall(text, node));
    else if (node.kind === 'expression' && node.expression.kind === 'call') {
      const { expression: call } = node;
      const isPrint = code.builtInFor(unit, call.callee)?.name === 'print' && !call.method;
      const rewrite = isPrint ? shortPrint(text, call) : undefined;
      if (rewrite) kept.add(call.end);
      rewrites.push(rewrite);
    }
  });
  return rewrites.filter((rewrite) => rewrite !== undefined);
}

/** By the console's own count, before and after. */
export function tokensSaved({ console }: CartCode, { source, syntax }: Unit, edits: readonly TextEdit[]): number {
  const budget = console.budgets.find(({ id }) => id === 'tokens');
  return budget ? budget.measure(source.text, syntax) - budget.measure(applyEdits(source.text, edits)) : 0;
}

function conditionsOf(node: Node): Expression[] {
  if (node.kind === 'if') return node.clauses.map(({ condition }) => condition);
  return node.kind === 'while' ? [node.condition] : [];
}

/** `a=a+1` is `a+=1`, which the console wants on one line. */
function compound(text: string, node: Assignment): Rewrite | undefined {
  const {
    targets: [target, otherTarget],
    values: [value, otherValue],
  } = node;
  if (otherTarget || otherValue || value.kind !== 'binary') return undefined;
  const operator = `${textOf(text, value.operatorSpan)}=`;
  if (!COMPOUNDS.has(operator) || textOf(text, target) !== textOf(text, value.left) || !isPure(target))
    return undefined;
  // The rest of the statement is searched for rewrites too, and one in the part that goes would overlap.
  const dropped = { start: target.end, end: value.right.start };
  if (/[\r\n]/.test(textOf(text, node)) || /--|\/\/|function/.test(textOf(text, dropped))) return undefined;
  const space = text[target.end] === ' ' ? ' ' : '';
  const { right } = value;
  const unwrapped = right.kind === 'parenthesized' ? unwrap(text, right, right.inner, '') : undefined;
  return rewrite(node, operator, [replace(dropped, space + operator + space), ...(unwrapped ?? [])]);
}

/** `f("x")` is `f"x"`, and `f({})` is `f{}`. */
function bareCall(text: string, call: Call): Rewrite | undefined {
  const [argument, other] = call.args;
  if (call.style !== 'parentheses' || other || (argument?.kind !== 'string' && argument?.kind !== 'table'))
    return undefined;
  const edits = unwrap(text, { start: call.argsStart, end: call.end }, argument, '');
  return edits && rewrite(call, 'a call without parentheses', edits);
}

/** `?` takes the rest of its line. */
function shortPrint(text: string, call: Call): Rewrite | undefined {
  const { args, style, start, end } = call;
  if (style !== 'parentheses' || args.length === 0 || /[\r\n]/.test(textOf(text, call))) return undefined;
  const lineEnd = text.indexOf('\n', end);
  const around =
    text.slice(text.lastIndexOf('\n', start) + 1, start) + text.slice(end, lineEnd < 0 ? undefined : lineEnd);
  const edits = unwrap(
    text,
    { start: call.argsStart, end },
    { start: args[0].start, end: args[args.length - 1].end },
    '',
  );
  return edits && around.trim() === ''
    ? rewrite(call, '?', [replace({ start, end: call.argsStart }, '?'), ...edits])
    : undefined;
}

/** `if (a) then` is `if a then`. */
function bareCondition(text: string, condition: Expression): Rewrite | undefined {
  if (condition.kind !== 'parenthesized') return undefined;
  const edits = unwrap(text, condition, condition.inner, /\s/.test(text[condition.start - 1]) ? '' : ' ');
  return edits && rewrite(condition, 'a condition without parentheses', edits);
}

/** `local a=nil` is `local a`. */
function withoutNil(text: string, node: Local): Rewrite | undefined {
  const dropped = { start: node.names[node.names.length - 1].end, end: node.end };
  if (!/^[ \t]*=[ \t]*nil(?:[ \t]*,[ \t]*nil)*$/.test(textOf(text, dropped))) return undefined;
  return rewrite(node, 'a local without nil', [replace(dropped, '')]);
}

/** Drops the parentheses around `inner`, unless a comment or a line end lies between. */
function unwrap(text: string, outer: Span, inner: Span, before: string): TextEdit[] | undefined {
  const [open, close] = [
    { start: outer.start, end: inner.start },
    { start: inner.end, end: outer.end },
  ];
  if (!/^\([ \t]*\)$/.test(textOf(text, open) + textOf(text, close))) return undefined;
  const wouldJoin = /[\w.\u0080-\uffff]/.test(text.charAt(outer.end)) && !/["'}\]]/.test(text[inner.end - 1]);
  return [replace(open, before), replace(close, wouldJoin ? ' ' : '')];
}

function rewrite({ start, end }: Span, what: string, edits: readonly TextEdit[]): Rewrite {
  return { start, end, what, edits };
}

function textOf(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}
