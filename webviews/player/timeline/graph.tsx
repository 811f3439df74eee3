import type { VNode } from 'preact';
import { shareOf } from './axis';
import type { Overview } from './chronicle';

/** The load at the top of the graph. Higher ones are cut off. */
const CEILING = 1.5;
/** What the meters round to 100% is within the budget. */
const OVER_BUDGET = 1.005;

/** CPU per frame against the budget. Each bar has an outline a pixel wide, so that none is too thin to see. */
export function Graph({ overview }: { overview: Overview }): VNode {
  const { start, framesEach, loads } = overview.peaks;
  const edge = (index: number): string => shareOf(overview, start + index * framesEach).toFixed(4);
  const top = (load: number): string => Math.max(0, CEILING - load).toFixed(3);
  const skyline = loads.map((load, index) => `V${top(load)}H${edge(index + 1)}`);
  const spikes = loads.map((load, index) =>
    load < OVER_BUDGET ? '' : `M${edge(index)} ${CEILING}V${top(load)}H${edge(index + 1)}V${CEILING}`,
  );
  return (
    <svg class="graph" viewBox={`0 0 1 ${CEILING}`} preserveAspectRatio="none" aria-hidden="true">
      <path class="within" d={`M0 ${CEILING}${skyline.join('')}V${CEILING}`} />
      <path class="beyond" d={spikes.join('')} />
      <path class="budget" d={`M0 ${top(1)}H1`} />
    </svg>
  );
}
