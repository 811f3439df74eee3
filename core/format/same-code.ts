import type { Parsed } from '../lua/syntax/parser';
import type { Token } from '../lua/syntax/token';
import { childrenOf, walk } from '../lua/syntax/walk';

/** Whether two readings have the same errors or none, tokens, comments and tree, wherever those stand. */
export function sameCode(a: Parsed, b: Parsed): boolean {
  return (
    a.errors.length === b.errors.length &&
    sameTokens(a.tokens, b.tokens) &&
    sameTokens(a.comments, b.comments) &&
    shapeOf(a) === shapeOf(b)
  );
}

function sameTokens(a: readonly Token[], b: readonly Token[]): boolean {
  return a.length === b.length && a.every(({ kind, value }, at) => kind === b[at].kind && value === b[at].value);
}

/** Names, values and operators are in the tokens, so the shape is all that is left of a tree. */
function shapeOf({ chunk }: Parsed): string {
  const nodes: string[] = [];
  walk(chunk, (node) => nodes.push(`${node.kind} ${childrenOf(node).length}`));
  return nodes.join();
}
