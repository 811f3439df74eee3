import type { Variable } from '../analysis/scopes';
import type { Chunk } from '../compile/chunk';
import type { Expression, Identifier, Name, Statement } from '../syntax/ast';
import { walk } from '../syntax/walk';
import { textOf } from './pairing';

/** A top-level statement, or one name of it, that gives a variable its first value. */
export interface Definition {
  /** As it is written: `speed`, `hero.update`. */
  readonly name: string;
  readonly target: Expression;
  readonly value: Expression | undefined;
  /** Missing for a global or a field. */
  readonly local?: Variable;
}

/** A use of the local that `identifier` declares, for the compiler to assign to. */
function useOf(chunk: Chunk, identifier: Identifier): Pick<Definition, 'name' | 'target' | 'local'> {
  const target: Name = { ...identifier, kind: 'name' };
  const local = chunk.scopes.variableOf.get(identifier) as Variable;
  (chunk.scopes.variableOf as Map<Identifier, Variable>).set(target, local);
  return { name: identifier.name, target, local };
}

function definitionsIn(chunk: Chunk, node: Statement): Definition[] {
  const assigned = (target: Expression): Pick<Definition, 'name' | 'target'> => ({
    name: textOf(chunk, target).replace(':', '.'),
    target,
  });
  switch (node.kind) {
    case 'localFunction':
      return [{ ...useOf(chunk, node.name), value: node.value }];
    case 'functionDeclaration':
      return [{ ...assigned(node.target), value: node.value }];
    case 'local':
      return node.names.map((name, index) => ({ ...useOf(chunk, name), value: node.values.at(index) }));
    case 'assignment':
      return node.targets
        .slice(0, node.values.length)
        .map((target, index) => ({ ...assigned(target), value: node.values[index] }));
    default:
      return [];
  }
}

/** By name, the last of each. */
export function definitionsOf(chunk: Chunk): Map<string, Definition> {
  const statements = chunk.main.node.body.statements.filter(({ start }) => !chunk.isHidden(start));
  return new Map(
    statements.flatMap((node) => definitionsIn(chunk, node)).map((definition) => [definition.name, definition]),
  );
}

/** Whether it is a setting, such as `0.2` or `-4*8`, rather than the making of some state. */
export function isConstant(node: Expression | undefined): boolean {
  let result = node !== undefined;
  if (node) walk(node, ({ kind }) => (result &&= !['call', 'table', 'function', 'vararg'].includes(kind)));
  return result;
}
