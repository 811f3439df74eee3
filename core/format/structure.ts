import type { FunctionNode, Node } from '../lua/syntax/ast';
import { walk } from '../lua/syntax/walk';

/** A stretch of code whose later lines are indented from its first. */
export interface Construct {
  readonly end: number;
  /** Whether a condition or parameters come before a body, and must not be taken for part of it. */
  readonly hasHeading: boolean;
}

const WITH_HEADING = new Set<Node['kind']>([
  'if',
  'while',
  'numericFor',
  'genericFor',
  'function',
  'localFunction',
  'functionDeclaration',
]);

/** What the tree knows about tokens that they do not show themselves. Everything is keyed by a token's start. */
export class Structure {
  readonly statements = new Set<number>();
  readonly unaryOperators = new Set<number>();
  /** The outermost comes first. */
  readonly constructs = new Map<number, Construct[]>();

  constructor(chunk: FunctionNode) {
    walk(chunk.body, (node) => {
      if (node.kind === 'unary') this.unaryOperators.add(node.start);
      else if (node.kind === 'function') this.add(node, true);
      else if (node.kind === 'table') for (const field of node.fields) this.add(field, false);
      else if (node.kind === 'call' && node.style === 'parentheses') for (const arg of node.args) this.add(arg, false);
      else if (node.kind === 'block') {
        for (const statement of node.statements) {
          this.statements.add(statement.start);
          this.add(statement, WITH_HEADING.has(statement.kind));
        }
      }
    });
  }

  private add({ start, end }: { start: number; end: number }, hasHeading: boolean): void {
    const construct = { end, hasHeading };
    if (!this.constructs.get(start)?.push(construct)) this.constructs.set(start, [construct]);
  }
}
