// Small questions about the shape of a node.
import type { AnyNode, CallExpression, Class, Identifier, NewExpression } from 'acorn';
import { isDummy } from 'acorn-loose';
import type { Span } from '../../cart/source';
import type { FunctionNode } from '../syntax/declarations';
import type { Tree } from './tree';

export type Call = CallExpression | NewExpression;
export type ClassNode = AnyNode & Class;

export function isCall(node: AnyNode): node is Call {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

export function isClass(node: AnyNode): node is ClassNode {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

/** Without the parentheses around it. */
export function inner(expression: AnyNode): AnyNode {
  let node = expression;
  while (node.type === 'ParenthesizedExpression' || node.type === 'ChainExpression') node = node.expression;
  return node;
}

/** Whether a node is the name of a variable, rather than a key, a label or a gap in half-typed code. */
export function isVariableName(tree: Tree, node: AnyNode): node is Identifier {
  if (node.type !== 'Identifier' || isDummy(node)) return false;
  const parent = tree.parentOf(node);
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return parent.value === node || parent.computed;
    default:
      return parent?.type !== 'MetaProperty' && !(parent && 'label' in parent);
  }
}

export interface Key {
  /** A private one has its `#`. */
  readonly name: string;
  /** Within the quotes, if it has any. */
  readonly span: Span;
}

/** The name that a member expression, a property or a member of a class spells out. */
export function keyOf(node: AnyNode): Key | undefined {
  if (!('computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'PrivateIdentifier') return { name: `#${key.name}`, span: key };
  if (key.type === 'Identifier') return node.computed || isDummy(key) ? undefined : { name: key.name, span: key };
  if (key.type !== 'Literal' || typeof key.value !== 'string') return undefined;
  return { name: key.value, span: { start: key.start + 1, end: Math.max(key.start + 1, key.end - 1) } };
}

/** The `x` of `x` or `hero.x`. */
export function lastNameOf(expression: AnyNode): string | undefined {
  const node = inner(expression);
  return node.type === 'Identifier' ? node.name : keyOf(node)?.name;
}

/** `update` reads what it then sets, as `x++` does. A declaration without a value is neither. */
export function accessOf(tree: Tree, target: AnyNode): 'read' | 'write' | 'update' | 'declare' {
  let [node, parent] = [target, tree.parentOf(target)];
  while (parent?.type === 'ParenthesizedExpression') [node, parent] = [parent, tree.parentOf(parent)];
  if (!parent) return 'read';
  if ('params' in parent) return parent.body === node ? 'read' : 'write';
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.left !== node ? 'read' : parent.operator === '=' ? 'write' : 'update';
    case 'UpdateExpression':
      return 'update';
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node ? 'write' : 'read';
    case 'VariableDeclarator': {
      const declaration = tree.parentOf(parent) ?? parent;
      if (parent.id !== node) return 'read';
      return parent.init || accessOf(tree, declaration) === 'write' ? 'write' : 'declare';
    }
    case 'Property':
      return parent.value === node && tree.parentOf(parent)?.type === 'ObjectPattern' ? 'write' : 'read';
    case 'ArrayPattern':
    case 'RestElement':
    case 'CatchClause':
      return 'write';
    default:
      return isClass(parent) && parent.id === node ? 'write' : 'read';
  }
}

/** What is written beside a name or a member as its value: by `=`, by a declaration, or in an object or a class. */
export function valueGivenTo(tree: Tree, node: AnyNode): AnyNode | undefined {
  if (node.type === 'Property' || node.type === 'MethodDefinition' || node.type === 'PropertyDefinition')
    return node.value ? inner(node.value) : undefined;
  const parent = tree.parentOf(node);
  if (parent?.type === 'VariableDeclarator') return parent.id === node && parent.init ? inner(parent.init) : undefined;
  if (parent?.type === 'AssignmentExpression')
    return parent.left === node && parent.operator === '=' ? inner(parent.right) : undefined;
  return parent && 'id' in parent && parent.id === node ? parent : undefined;
}

/** As they are written, but for a default, which is told by `optional`. */
export function parametersOf(tree: Tree, { params }: FunctionNode): { name: string; optional: boolean }[] {
  return params
    .filter((parameter) => !isDummy(parameter))
    .map((parameter) => {
      const optional = parameter.type === 'AssignmentPattern';
      return { name: tree.textOf(optional ? parameter.left : parameter).replace(/\s+/g, ' '), optional };
    });
}

export function constructorOf({ body }: ClassNode): FunctionNode | undefined {
  for (const member of body.body)
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') return member.value;
  return undefined;
}
