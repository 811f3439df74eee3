// What a marker remembers of an import.
import type { Box } from '../editing/grid';
import type { Facts } from './markers';
import { type KeptOptions, parsePoint } from './options';

export type Surface = 'map' | 'sprites';

/** The cells or pixels that an import wrote. */
export interface Footprint {
  readonly surface: Surface;
  readonly bank: number;
  readonly box: Box;
  readonly sum: string;
}

export function keptFacts({ pack, format, key, bank, at }: KeptOptions): Facts {
  return {
    form: pack ? 'packed' : undefined,
    format,
    key,
    bank: bank ? String(bank) : undefined,
    at: at && (at.x || at.y) ? `${at.x},${at.y}` : undefined,
  };
}

export function keptOptionsIn({ form, format, key, bank = '', at = '' }: Facts): KeptOptions {
  return { pack: form === 'packed', format, key, bank: /^\d+$/.test(bank) ? Number(bank) : 0, at: parsePoint(at) };
}

export function footprintFacts({ surface, box, sum }: Footprint): Facts {
  return { [surface]: [box.x, box.y, box.width, box.height, sum].join(',') };
}

export function footprintIn(facts: Facts): Footprint | undefined {
  const surface = facts.map ? 'map' : 'sprites';
  const match = /^(\d{1,6}),(\d{1,6}),(\d{1,6}),(\d{1,6}),(\w+)$/.exec(facts[surface] ?? '');
  if (!match) return undefined;
  const [x, y, width, height] = match.slice(1).map(Number);
  return { surface, bank: keptOptionsIn(facts).bank ?? 0, box: { x, y, width, height }, sum: match[5] };
}
