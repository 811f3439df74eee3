import type { Node } from './ast';

/** The nodes directly inside a node, in source order. */
export function childrenOf(node: Node): readonly Node[] {
  const children: Node[] = [];
  stackChildren(node, children);
  return children.reverse();
}

/** Visits nodes in source order, outer ones first; `false` skips what is inside. Long chains cost no JS stack. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) if (visit(node) !== false) stackChildren(node, pending);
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

/** Pushes a node's children so that the first ends up on top. It makes no list of its own: it runs on every edit. */
function stackChildren(node: Node, stack: Node[]): unknown {
  switch (node.kind) {
    case 'name':
    case 'number':
      return;
    case 'member':
      return stack.push(node.object);
    case 'binary':
      return stack.push(node.right, node.left);
    case 'call':
      stackAll(node.args, stack);
      return stack.push(node.callee);
    case 'block':
      return stackAll(node.statements, stack);
    case 'expression':
      return stack.push(node.expression);
    case 'assignment':
      stackAll(node.values, stack);
      return stackAll(node.targets, stack);
    case 'functionDeclaration':
    case 'compoundAssignment':
      return stack.push(node.value, node.target);
    case 'index':
      return stack.push(node.key, node.object);
    case 'unary':
      return stack.push(node.operand);
    case 'parenthesized':
      return stack.push(node.inner);
    case 'function':
    case 'do':
      return stack.push(node.body);
    case 'local':
    case 'return':
      return stackAll(node.values, stack);
    case 'localFunction':
      return stack.push(node.value);
    case 'table':
      for (let i = node.fields.length - 1; i >= 0; i--) {
        const field = node.fields[i];
        stack.push(field.value);
        if (field.kind === 'keyed') stack.push(field.key);
      }
      return;
    case 'if':
      if (node.otherwise) stack.push(node.otherwise);
      for (let i = node.clauses.length - 1; i >= 0; i--) stack.push(node.clauses[i].body, node.clauses[i].condition);
      return;
    case 'while':
      return stack.push(node.body, node.condition);
    case 'repeat':
      return stack.push(node.condition, node.body);
    case 'numericFor':
      stack.push(node.body);
      if (node.step) stack.push(node.step);
      return stack.push(node.to, node.from);
    case 'genericFor':
      stack.push(node.body);
      return stackAll(node.values, stack);
    default:
      return;
  }
}

function stackAll(nodes: readonly Node[], stack: Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i]);
}
