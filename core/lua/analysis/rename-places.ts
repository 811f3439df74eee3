import { nameOf } from '../../cart/paths';
import type { Span } from '../../cart/source';
import type { Variable } from './scopes';
import type { Unit } from './unit';

/** As `game.p8:12`. */
export function placeOf({ source }: Unit, { start }: Span): string {
  const { file, line } = source.placeAt(start);
  return `${nameOf(file)}:${line}`;
}

/** The first of these locals that is in scope at a name. */
export function localAround(variables: readonly Variable[], { start }: Span): Variable | undefined {
  return variables.find(({ scope }) => scope.start <= start && start < scope.end);
}
