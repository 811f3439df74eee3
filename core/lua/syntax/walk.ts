import type { Node } from './ast';

/** The nodes directly inside a node, in source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'block':
      return node.statements;
    case 'function':
    case 'do':
      return [node.body];
    case 'table': {
      // Loops, here and for `if`: `flatMap` would be the slowest part of a pass over the tree.
      const children: Node[] = [];
      for (const field of node.fields) {
        if (field.kind === 'keyed') children.push(field.key);
        children.push(field.value);
      }
      return children;
    }
    case 'binary':
      return [node.left, node.right];
    case 'unary':
      return [node.operand];
    case 'parenthesized':
      return [node.inner];
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.key];
    case 'call':
      return [node.callee, ...node.args];
    case 'local':
    case 'return':
      return node.values;
    case 'localFunction':
      return [node.value];
    case 'functionDeclaration':
    case 'compoundAssignment':
      return [node.target, node.value];
    case 'assignment':
      return [...node.targets, ...node.values];
    case 'expression':
      return [node.expression];
    case 'if': {
      const children: Node[] = [];
      for (const { condition, body } of node.clauses) children.push(condition, body);
      if (node.otherwise) children.push(node.otherwise);
      return children;
    }
    case 'while':
      return [node.condition, node.body];
    case 'repeat':
      return [node.body, node.condition];
    case 'numericFor':
      return [node.from, node.to, ...optional(node.step), node.body];
    case 'genericFor':
      return [...node.values, node.body];
    default:
      return [];
  }
}

/** Visits nodes in source order, outer ones first; `false` skips what is inside. Long chains cost no JS stack. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

/** The nodes that contain or end at an offset, outermost first. */
export function pathAt(root: Node, offset: number): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = root; node;) {
    path.push(node);
    node = childrenOf(node).findLast(({ start, end }) => start <= offset && offset <= end);
  }
  return path;
}

function optional(node: Node | undefined): Node[] {
  return node ? [node] : [];
}
