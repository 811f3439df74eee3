import type { AnyNode, Function as AnyFunction, Identifier, Pattern } from 'acorn';
import { walk } from './parser';

export type FunctionNode = AnyNode & AnyFunction;

export function isFunction(node: AnyNode): node is FunctionNode {
  return (
    node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression'
  );
}

export function namesIn(pattern: Pattern | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === 'RestElement' ? property : property.value),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

/** What these statements declare for their block alone: with `let`, `const`, `class` or `function`. */
export function lexicalNames(statements: readonly (AnyNode | null | undefined)[]): Identifier[] {
  return statements.flatMap((node) => {
    if (node?.type === 'VariableDeclaration')
      return node.kind === 'var' ? [] : node.declarations.flatMap(({ id }) => namesIn(id));
    return node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration' ? namesIn(node.id) : [];
  });
}

/** What `var` declares anywhere in a function's body, but not in the functions within it. */
export function hoistedNames(body: AnyNode): Identifier[] {
  const names: Identifier[] = [];
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var')
      names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
    return !isFunction(node);
  });
  return names;
}

/** `a.b.c`, or nothing for an expression that is no such path. */
export function pathOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return [pathOf(node.object), pathOf(node.property)]
    .filter((part) => part !== undefined && part !== 'prototype')
    .join('.');
}

/** What each function is called by the declaration, assignment, property or class that it is written in. */
export function functionNames(root: AnyNode): Map<AnyNode, string> {
  const names = new Map<AnyNode, string>();
  const give = (node: AnyNode | null | undefined, name: string | undefined): unknown =>
    node && name && !names.has(node) && names.set(node, name);
  walk(root, (node) => {
    if (node.type === 'VariableDeclarator') give(node.init, pathOf(node.id));
    else if (node.type === 'AssignmentExpression') give(node.right, pathOf(node.left));
    else if (node.type === 'Property' && !node.computed) give(node.value, pathOf(node.key));
    else if (isFunction(node)) give(node, node.id?.name ?? 'anonymous function');
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      const owner = node.id?.name ?? names.get(node) ?? 'class';
      for (const member of node.body.body)
        if (member.type !== 'StaticBlock') give(member.value, `${owner}.${pathOf(member.key) ?? '?'}`);
    }
  });
  return names;
}
