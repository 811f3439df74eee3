import { type AnyNode, type Options, parse as parseStrictly, type Program } from 'acorn';
import type { Span } from '../../cart/source';

/** The language as our QuickJS has it. Parentheses are kept, so that a node's span is all of its text. */
export const SYNTAX: Options = { ecmaVersion: 2023, preserveParens: true };

export type ParsedJs =
  | { readonly program: Program; readonly error?: undefined }
  | { readonly program?: undefined; readonly error: Span & { readonly message: string } };

/** Never throws. */
export function parseJs(text: string, options: Partial<Options> = {}): ParsedJs {
  try {
    return { program: parseStrictly(text, { ...SYNTAX, ...options }) };
  } catch (error) {
    // Acorn also reports code that is nested too deeply for the stack this way.
    if (!(error instanceof SyntaxError)) throw error;
    const { pos: start = 0, raisedAt = start } = error as { pos?: number; raisedAt?: number };
    return { error: { start, end: Math.max(start, raisedAt), message: error.message.replace(/ \(\d+:\d+\)$/, '') } };
  }
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

/** The nodes directly inside a node, in source order. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (!Array.isArray(value)) {
      if (isNode(value) && !children.includes(value)) children.push(value);
    } else for (const item of value) if (isNode(item)) children.push(item);
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children;
}

/** Visits nodes outer ones first; `false` skips what is inside. */
export function walk(root: AnyNode, visit: (node: AnyNode) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== false) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}
