/** The sfc32 generator. The console uses C's `rand`, which differs from one system to the next. */
export class Random {
  private readonly words = new Int32Array(4);

  constructor(seed: number) {
    this.seed(seed);
  }

  seed(seed: number): void {
    this.words.set([0x9e3779b9, Math.floor(seed), Math.floor(seed / 2 ** 32), 1]);
    for (let i = 0; i < 15; i++) this.next();
  }

  /** From 0 up to 1, with 53 bits. */
  fraction(): number {
    return ((this.next() >>> 5) * 2 ** 26 + (this.next() >>> 6)) / 2 ** 53;
  }

  private next(): number {
    const { words } = this;
    const result = (words[0] + words[1] + words[3]++) | 0;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return result;
  }
}
