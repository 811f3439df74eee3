import type { Code, Routine } from '../../machine/debuggee';
import type { Chunk } from '../compile/chunk';
import type { FunctionNode } from '../syntax/ast';

/** A chunk's stops as a debugger sees them. */
export function codeOf(chunk: Chunk): Code {
  const { source, stops, marks } = chunk;
  const routines = new Map<FunctionNode, Routine>();
  const routineOf = (node: FunctionNode): Routine => {
    const routine = routines.get(node) ?? {
      name: chunk.vm.language.dialect.fromBytes(chunk.nameOf(node)),
      place: source.placeAt(node.start),
    };
    routines.set(node, routine);
    return routine;
  };
  const locations = stops.map(({ start, kind, owner }) => ({
    place: source.placeAt(start),
    routine: routineOf(owner),
    kind,
    isHidden: chunk.isHidden(start),
  }));
  return { locations, marks };
}
