import type { Place } from '../../cart/problem';
import type { Chunk } from '../compile/chunk';
import type { Stop } from '../compile/stops';

interface Spot {
  readonly chunk: Chunk;
  readonly index: number;
  readonly stop: Stop;
  readonly place: Place;
}

/** Keeps the marks of every chunk in step with the lines that the user chose. */
export class Breakpoints {
  private readonly lines = new Map<string, readonly number[]>();
  /** Where each file can stop, in order. */
  private readonly spots = new Map<string, Spot[]>();

  /** A chunk with a file of an earlier one replaces it, as when a cart is run again. */
  add(chunk: Chunk): void {
    const added = new Map<string, Spot[]>(chunk.source.files.map(({ path }) => [path, []]));
    chunk.stops.forEach((stop, index) => {
      if (stop.kind === 'turn' || chunk.isHidden(stop.start)) return;
      const place = chunk.source.placeAt(stop.start);
      added.get(place.file)?.push({ chunk, index, stop, place });
    });
    for (const [file, spots] of added) {
      this.spots.set(file, spots);
      this.set(file, this.lines.get(file) ?? []);
    }
  }

  set(file: string, lines: readonly number[]): (Place | undefined)[] {
    this.lines.set(file, lines);
    const spots = this.spots.get(file) ?? [];
    for (const { chunk, index } of spots) chunk.marks[index] = 0;
    return lines.map((line) => {
      const chosen = spotsFrom(spots, line);
      for (const { chunk, index } of chosen) chunk.marks[index] = 1;
      return chosen.at(0)?.place;
    });
  }
}

/** On the first line from `line` on that has code: the first stop of each function, so that one-liners stop inside. */
function spotsFrom(spots: readonly Spot[], line: number): Spot[] {
  const found = spots.reduce((best, { place }) => (place.line >= line ? Math.min(best, place.line) : best), Infinity);
  const onLine = spots.filter(({ place }) => place.line === found);
  return onLine.filter((spot) => spot === onLine.find(({ stop }) => stop.owner === spot.stop.owner));
}
