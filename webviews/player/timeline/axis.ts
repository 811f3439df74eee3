import type { Overview } from './chronicle';
import type { Peaks } from './load-log';

/** The frames between two positions, counted from 1, both included. */
export interface Stretch {
  readonly first: number;
  readonly last: number;
}

type Axis = Pick<Overview, 'first' | 'last'>;

function clamp({ first, last }: Axis, position: number): number {
  return Math.max(first, Math.min(last, position));
}

/** How far along the axis a position lies, from 0 to 1. */
export function shareOf(axis: Axis, position: number): number {
  return axis.last > axis.first ? (clamp(axis, position) - axis.first) / (axis.last - axis.first) : 0;
}

export function positionAt(axis: Axis, share: number): number {
  return clamp(axis, Math.round(axis.first + share * (axis.last - axis.first)));
}

export function stretchBetween(axis: Axis, a: number, b: number): Stretch | undefined {
  const [from, to] = [clamp(axis, Math.min(a, b)), clamp(axis, Math.max(a, b))];
  return from < to ? { first: from + 1, last: to } : undefined;
}

/** Where a key takes the slider, if it is one of the slider's. */
export function positionAfterKey(overview: Overview, position: number, key: string): number | undefined {
  const { frameRate } = overview;
  const moves: Partial<Record<string, number>> = {
    ...{ ArrowLeft: -1, ArrowDown: -1, PageDown: -frameRate, Home: -Infinity },
    ...{ ArrowRight: 1, ArrowUp: 1, PageUp: frameRate, End: Infinity },
  };
  const move = moves[key];
  return move === undefined ? undefined : clamp(overview, position + move);
}

/** The load of the bar that holds the frame shown at a position, if that was measured. */
export function peakAt({ start, framesEach, loads }: Peaks, position: number): number | undefined {
  return loads[Math.floor((position - 1 - start) / framesEach)] || undefined;
}
