import { type HasHiddenState, SAVE_HIDDEN } from '../../machine/history/outside-time';

/** Stands in for the addresses that `tostring` shows, numbering objects in the order that they are asked about. */
export class Identities implements HasHiddenState {
  private count = 0;
  private numbers = new WeakMap<object, number>();

  /** Eight hexadecimal digits. */
  addressOf(object: object): string {
    const number = this.numbers.get(object) ?? ++this.count;
    this.numbers.set(object, number);
    return (0x1000000 + number * 16).toString(16).padStart(8, '0');
  }

  [SAVE_HIDDEN](objects: Iterable<object>): () => void {
    const entries: [object, number][] = [];
    for (const object of this.count > 0 ? objects : []) {
      const number = this.numbers.get(object);
      if (number !== undefined) entries.push([object, number]);
    }
    return () => void (this.numbers = new WeakMap(entries));
  }
}
