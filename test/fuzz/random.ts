/** The same choices for the same seed. */
export class Random {
  private state: number;

  constructor(seed: number, index = 0) {
    this.state = Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(index + 1, 0x297a2d39);
  }

  /** From 0 up to, but not, `limit`. */
  below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  /** Up to `limit`, with every order of magnitude as likely. */
  size(limit: number): number {
    return Math.floor((limit + 1) ** (this.below(1000) / 1000));
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  list<Item>(length: number, make: (index: number) => Item): Item[] {
    return Array.from({ length }, (_, index) => make(index));
  }

  bytes(length: number): Uint8Array {
    return Uint8Array.from({ length }, () => this.below(256));
  }
}
