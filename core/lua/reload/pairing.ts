import type { Chunk } from '../compile/chunk';
import type { FunctionNode, Node } from '../syntax/ast';
import { walk } from '../syntax/walk';

export function textOf(chunk: Chunk, { start, end }: Node): string {
  return chunk.source.text.slice(start, end);
}

/** The functions written directly in another, by name. */
function childrenByName(chunk: Chunk, parent: FunctionNode): Map<string, FunctionNode[]> {
  const groups = new Map<string, FunctionNode[]>();
  walk(parent.body, (node) => {
    if (node.kind !== 'function') return true;
    const name = chunk.nameOf(node);
    if (!chunk.isHidden(node.start)) groups.set(name, [...(groups.get(name) ?? []), node]);
    return false;
  });
  return groups;
}

/**
 * For the functions of an old version of a text, the same functions in a new one. Those of one name in one parent go
 * by their order; where their number has changed, those with the same text are paired off first.
 */
export function pairFunctions(before: Chunk, after: Chunk): Map<FunctionNode, FunctionNode> {
  const pairs = new Map([[before.main.node, after.main.node]]);
  for (const [oldParent, newParent] of pairs) {
    const newGroups = childrenByName(after, newParent);
    for (const [name, group] of childrenByName(before, oldParent)) {
      let [olds, news] = [group, newGroups.get(name) ?? []];
      for (const old of olds.length === news.length ? [] : group) {
        const twin = news.find((node) => textOf(after, node) === textOf(before, old));
        if (!twin) continue;
        pairs.set(old, twin);
        [olds, news] = [olds.filter((node) => node !== old), news.filter((node) => node !== twin)];
      }
      if (olds.length === news.length) olds.forEach((old, index) => pairs.set(old, news[index]));
    }
  }
  return pairs;
}
