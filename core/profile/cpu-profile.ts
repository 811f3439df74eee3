// A `.cpuprofile` is the JSON of `Profiler.Profile` in the Chrome DevTools Protocol.
import type { Place } from '../cart/problem';
import type { Profile, ProfileNode } from '../machine/debugger/profiler';
import { sum } from './summary';

interface CpuNode {
  readonly id: number;
  /** Lines and columns count from 0 here, but from 1 in `positionTicks`. */
  readonly callFrame: { functionName: string; scriptId: string; url: string; lineNumber: number; columnNumber: number };
  readonly hitCount: number;
  readonly children: number[];
  readonly positionTicks: { line: number; ticks: number }[];
}

/** Times are in microseconds. */
interface CpuProfile {
  readonly nodes: readonly CpuNode[];
  readonly startTime: number;
  readonly endTime: number;
  readonly samples: readonly number[];
  readonly timeDeltas: readonly number[];
}

/**
 * Each call path is one sample as long as its own cost, in the console's time. Some viewers go by the samples and
 * others by the hits, so a hit is a microsecond.
 */
export function cpuProfileOf(profile: Profile, urlOf: (file: string) => string): CpuProfile {
  const microseconds = (cost: number): number => Math.round((1e6 * cost) / profile.frameBudget / profile.frameRate);
  const nodes: CpuNode[] = [];
  const scripts = new Map<string, string>();

  const add = (functionName: string, place?: Place, lines: ProfileNode['lines'] = []): CpuNode => {
    if (place && !scripts.has(place.file)) scripts.set(place.file, String(scripts.size + 1));
    const node: CpuNode = {
      id: nodes.length + 1,
      callFrame: {
        functionName,
        scriptId: (place && scripts.get(place.file)) ?? '0',
        url: place ? urlOf(place.file) : '',
        lineNumber: (place?.line ?? 0) - 1,
        columnNumber: (place?.column ?? 0) - 1,
      },
      hitCount: microseconds(sum(lines.map(({ cost }) => cost))),
      children: [],
      // The format has no place for a function's lines that an include brought in.
      positionTicks: lines
        .filter(({ file }) => file === place?.file)
        .map(({ line, cost }) => ({ line, ticks: microseconds(cost) })),
    };
    nodes.push(node);
    return node;
  };
  const addCalls = (caller: CpuNode, calls: readonly ProfileNode[]): void => {
    for (const { name, place, lines, children } of calls) {
      const node = add(name, place, lines);
      caller.children.push(node.id);
      addCalls(node, children);
    }
  };

  const root = add('(root)');
  addCalls(root, profile.roots);
  const busy = nodes.filter(({ hitCount }) => hitCount > 0);
  // A sample lasts until the next, so one more must end the last.
  const idle = add('(idle)');
  root.children.push(idle.id);
  const timeDeltas = [0, ...busy.map(({ hitCount }) => hitCount)];
  return { nodes, startTime: 0, endTime: sum(timeDeltas), samples: [...busy, idle].map(({ id }) => id), timeDeltas };
}
