import type { Span } from '../../cart/source';

/** Texts to put into a source. Those at one offset stay in the order that they were added. */
export class Insertions {
  private readonly all: { readonly at: number; readonly text: string }[] = [];

  constructor(private readonly source: string) {}

  /** How many there are so far. */
  get count(): number {
    return this.all.length;
  }

  add(at: number, text: string): void {
    this.all.push({ at, text });
  }

  /** A part of the source with the insertions numbered `first` up to `last`. */
  apply({ start, end }: Span, first = 0, last = this.count): string {
    let [result, kept] = ['', start];
    for (const { at, text } of this.all.slice(first, last).sort((a, b) => a.at - b.at)) {
      result += this.source.slice(kept, at) + text;
      kept = at;
    }
    return result + this.source.slice(kept, end);
  }
}
