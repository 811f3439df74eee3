import { LuaError } from '../../../runtime/errors';
import type { Result, Value } from '../../../runtime/values';
import type { Search } from './search';

export function matchedText({ subject, start, end }: Search): string {
  return subject.slice(start, end);
}

/** Counted from 0. In a pattern without captures, the whole match is the first. */
export function captureAt(search: Search, index: number): string | number {
  const { subject, slots, pattern } = search;
  if (index >= pattern.captures.length) {
    if (index > 0) throw new LuaError(`invalid capture index %${index + 1}`);
    return matchedText(search);
  }
  const kind = pattern.captures[index];
  if (kind === 'unfinished') throw new LuaError('unfinished capture');
  return kind === 'position' ? slots[2 * index] + 1 : subject.slice(slots[2 * index], slots[2 * index + 1]);
}

/** Adds the captures that the pattern spells out to `values`. */
export function withCaptures(values: Value[], search: Search): Value[] {
  for (let i = 0; i < search.pattern.captures.length; i++) values.push(captureAt(search, i));
  return values;
}

/** The captures, or the whole match if there are none. */
export function capturesOf(search: Search): Result {
  return search.pattern.captures.length <= 1 ? captureAt(search, 0) : withCaptures([], search);
}
