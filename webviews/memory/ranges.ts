import type { Range } from './protocol';

export const endOf = ({ start, size }: Range): number => start + size;

export function holds(range: Range, address: number): boolean {
  return address >= range.start && address < endOf(range);
}

export function overlap(a: Range, b: Range): boolean {
  return a.start < endOf(b) && b.start < endOf(a);
}

/** From one address to another, both included, in either order. */
export function between(a: number, b: number): Range {
  return { start: Math.min(a, b), size: Math.abs(a - b) + 1 };
}

/** The smallest range that holds them all. */
export function span(ranges: readonly Range[]): Range {
  const start = Math.min(...ranges.map((range) => range.start));
  return { start, size: Math.max(...ranges.map(endOf)) - start };
}

/** Adds a range, which swallows those that it overlaps. */
export function including(ranges: readonly Range[], added: Range): Range[] {
  const joined = span([added, ...ranges.filter((range) => overlap(range, added))]);
  return [...excluding(ranges, added), joined].sort((a, b) => a.start - b.start);
}

/** Drops each range that has a byte in `touched`. */
export function excluding(ranges: readonly Range[], touched: Range): Range[] {
  return ranges.filter((range) => !overlap(range, touched));
}
