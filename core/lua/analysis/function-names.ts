import type { Expression, FunctionNode, Node } from '../syntax/ast';
import { walk } from '../syntax/walk';

export const MAIN_CHUNK = 'main chunk';
const ANONYMOUS = 'anonymous function';

/** `a.b.c`, with `?` for a part that is no name. */
function pathOf(node: Expression): string | undefined {
  if (node.kind === 'name') return node.name;
  return node.kind === 'member' ? `${pathOf(node.object) ?? '?'}.${node.key.name}` : undefined;
}

function namedValuesIn(node: Node): [name: string | undefined, value: Expression | undefined][] {
  switch (node.kind) {
    case 'localFunction':
      return [[node.name.name, node.value]];
    case 'functionDeclaration':
      return [[pathOf(node.target), node.value]];
    case 'local':
      return node.names.map(({ name }, index) => [name, node.values.at(index)]);
    case 'assignment':
      return node.targets.map((target, index) => [pathOf(target), node.values.at(index)]);
    case 'table':
      return node.fields.map((field) => [field.kind === 'named' ? field.key.name : undefined, field.value]);
    default:
      return [];
  }
}

/** What each function is called by the statement or field that it is written in. */
export function functionNames(chunk: FunctionNode): Map<FunctionNode, string> {
  const names = new Map<FunctionNode, string>([[chunk, MAIN_CHUNK]]);
  walk(chunk, (node) => {
    if (node.kind === 'function' && !names.has(node)) names.set(node, ANONYMOUS);
    for (const [name, value] of namedValuesIn(node)) if (name && value?.kind === 'function') names.set(value, name);
  });
  return names;
}
