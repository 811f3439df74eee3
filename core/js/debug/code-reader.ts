import type { AnyNode } from 'acorn';
import type { Span } from '../../cart/source';
import type { Access, CodeReader, Mention } from '../../debug/code-reader';
import type { JsCode } from '../analysis/js-code';
import { inner, keyOf } from '../analysis/nodes';
import { isFunction } from '../syntax/declarations';
import { walk } from '../syntax/parser';

const LONGEST_CHAIN = 32;
const WITH_EFFECTS = /^(Call|New|Assignment|Update|TaggedTemplate|Await|Yield)Expression$/;

/** Reads a cart's JavaScript, which lies in the file at `path` or not at all. */
export function javaScriptReader(code: JsCode, path: string): CodeReader {
  const { source } = code;
  return {
    mentions(fileOffset, end) {
      const offset = source.offsetOf(path, fileOffset);
      return (offset === undefined ? [] : mentionsIn(code, offset)).flatMap((mention) => {
        const span = source.origin(mention);
        return span.end <= end ? { start: span.start, end: span.end, access: mention.access } : [];
      });
    },
    expressionAt(fileOffset) {
      const offset = source.offsetOf(path, fileOffset);
      const span = offset === undefined ? undefined : expressionIn(code, offset);
      return span && source.origin(span);
    },
    firstIndex: 0,
    keyFor: (value) => (/^"[^"\\]*"$/.test(value) ? value.slice(1, -1) : `[${value}]`),
  };
}

function mentionsIn({ tree, scopes }: JsCode, offset: number): Mention[] {
  // VS Code gives a stop's column one too far on, which at a `}` is past the scope of the locals.
  const around = tree.nodeAt(Math.max(tree.lastBefore(offset), 0));
  const stopped = tree.closest(around, (node) => isFunction(node) && node.body.start < offset) ?? tree.program;
  const visible = new Set(scopes.visibleIn(scopes.scopeIn(around)));

  const accessOf = (outer: AnyNode, depth = 0): Access | undefined => {
    const node = inner(outer);
    if (node.type === 'ThisExpression') return { variable: 'this', isGlobal: false, keys: [] };
    const variable = scopes.variableOf.get(node);
    if (variable)
      return visible.has(variable)
        ? { variable: variable.name, isGlobal: variable.scope === scopes.top, keys: [] }
        : undefined;
    if (node.type !== 'MemberExpression' || depth > LONGEST_CHAIN) return undefined;
    const { property } = node;
    const object = accessOf(node.object, depth + 1);
    const index = property.type === 'Literal' && typeof property.value === 'number' ? `[${property.value}]` : undefined;
    const key = keyOf(node)?.name ?? index ?? accessOf(property, depth + 1);
    return object && key ? { ...object, keys: [...object.keys, key] } : undefined;
  };

  const mentions: Mention[] = [];
  walk(stopped, (node) => {
    if (isFunction(node) && node !== stopped) return false;
    const access = accessOf(node);
    if (access) mentions.push({ start: node.start, end: node.end, access });
    return !access;
  });
  return mentions;
}

function expressionIn({ tree, scopes }: JsCode, offset: number): Span | undefined {
  const name = tree.nodeAt(offset);
  if (scopes.variableOf.has(name) || name.type === 'ThisExpression') return name;
  const node = name.type === 'MemberExpression' ? name : tree.parentOf(name);
  if (node?.type !== 'MemberExpression' || node.object === name) return undefined;
  let hasEffects = false;
  walk(
    node,
    (part) =>
      void (hasEffects ||=
        WITH_EFFECTS.test(part.type) || (part.type === 'UnaryExpression' && part.operator === 'delete')),
  );
  return hasEffects ? undefined : node;
}
