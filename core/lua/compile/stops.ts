import type { Span } from '../../cart/source';
import type { FunctionNode, Node } from '../syntax/ast';
import { childrenOf } from '../syntax/walk';

/** A spot where a debug build can stop. */
export interface Stop extends Span {
  /** A `turn` comes between two rounds of a `for`, and an `end` before a function returns by running out. */
  readonly kind: 'statement' | 'turn' | 'end';
  readonly owner: FunctionNode;
  /** The statement; the condition of an `elseif` or `until`; a `for` loop's body; a function's body. */
  readonly node: Node;
}

/** In source order. */
export function findStops(chunk: FunctionNode): Stop[] {
  const stops: Stop[] = [];
  const pending: { node: Node; owner: FunctionNode }[] = [{ node: chunk.body, owner: chunk }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    const owner = node.kind === 'function' ? node : next.owner;
    const add = (kind: Stop['kind'], at: Node, { start, end }: Span = at): void =>
      void stops.push({ kind, owner, node: at, start, end });

    if (node.kind === 'block') {
      for (const statement of node.statements) {
        if (statement.kind !== 'label' && statement.kind !== 'do' && statement.kind !== 'repeat')
          add('statement', statement);
      }
    } else if (node.kind === 'if') for (const { condition } of node.clauses.slice(1)) add('statement', condition);
    else if (node.kind === 'repeat') add('statement', node.condition);
    else if (node.kind === 'numericFor' || node.kind === 'genericFor') add('turn', node.body, node);
    else if (node.kind === 'function' && node.body.statements.at(-1)?.kind !== 'return') {
      add('end', node.body, { start: node.end - 'end'.length, end: node.end });
    }
    for (const child of childrenOf(node)) pending.push({ node: child, owner });
  }
  return stops.sort((a, b) => a.start - b.start);
}
