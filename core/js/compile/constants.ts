import type { AnyNode, Program } from 'acorn';
import { namesIn } from '../syntax/declarations';
import { walk } from '../syntax/parser';

const PARTS_OF_CONSTANTS = new Set([
  'Literal',
  'Identifier',
  'UnaryExpression',
  'BinaryExpression',
  'ParenthesizedExpression',
  'MemberExpression',
]);

/** Whether it is a setting, such as `0.2` or `-4*8`, rather than the making of some state. */
export function isConstant(node: AnyNode | null | undefined): node is AnyNode {
  let result = Boolean(node);
  if (node) walk(node, ({ type }) => (result &&= PARTS_OF_CONSTANTS.has(type)));
  return result;
}

/** Turns the `const` of each top-level setting into `let`, for a reload to change, unless the cart itself tries to. */
export function withFreeConstants(text: string, program: Program): string {
  const assigned = new Set<string>();
  walk(program, (node) => {
    const target =
      node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' ? node.argument : undefined;
    if (target?.type === 'Identifier') assigned.add(target.name);
  });
  for (const node of program.body) {
    if (
      node.type !== 'VariableDeclaration' ||
      node.kind !== 'const' ||
      !node.declarations.some(({ init }) => isConstant(init))
    )
      continue;
    if (node.declarations.some(({ id }) => namesIn(id).some(({ name }) => assigned.has(name)))) continue;
    text = `${text.slice(0, node.start)}let  ${text.slice(node.start + 'const'.length)}`;
  }
  return text;
}
