import type { Place } from '../cart/problem';
import type { LineCost, Profile, ProfileNode } from '../machine/debugger/profiler';

/** A function over all the paths along which it was called. */
interface FunctionCost {
  readonly name: string;
  readonly place: Place;
  /** Spent on its own lines, built-ins included. */
  readonly self: number;
  /** With the functions that it called. */
  readonly total: number;
}

/** Costs are sums over all of a profile's frames. */
export interface Summary {
  readonly total: number;
  /** Dearest first, by their own cost. */
  readonly functions: readonly FunctionCost[];
  readonly lines: readonly LineCost[];
}

export function summarize({ roots }: Profile): Summary {
  const functions = new Map<string, FunctionCost>();
  const lines = new Map<string, LineCost>();

  const visit = (node: ProfileNode, callers: readonly string[]): number => {
    const { name, place } = node;
    const key = JSON.stringify([name, place.file, place.line, place.column]);
    const self = sum(node.lines.map(({ cost }) => cost));
    const total = self + sum(node.children.map((child) => visit(child, [...callers, key])));
    const known = functions.get(key) ?? { self: 0, total: 0 };
    // A recursive call is already in the total of the outermost one.
    const added = callers.includes(key) ? 0 : total;
    functions.set(key, { name, place, self: known.self + self, total: known.total + added });
    for (const line of node.lines) {
      const at = `${line.line} ${line.file}`;
      const { cost, hits } = lines.get(at) ?? { cost: 0, hits: 0 };
      lines.set(at, { ...line, cost: cost + line.cost, hits: hits + line.hits });
    }
    return total;
  };

  const total = sum(roots.map((root) => visit(root, [])));
  return { total, functions: [...functions.values()].sort((a, b) => b.self - a.self), lines: [...lines.values()] };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
