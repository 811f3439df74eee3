import { MIN_COPY } from './pxa-format';

export interface Copy {
  readonly distance: number;
  readonly length: number;
  /** Bytes gained for each bit spent, in 256ths. */
  readonly worth: number;
}

const NO_COPY: Copy = { distance: 0, length: 0, worth: 0 };

/** What the console takes a copy to cost, whatever its length, nearest first. */
const REACHES = [
  { below: 1 << 5, bits: 10 },
  { below: 1 << 10, bits: 16 },
  { below: 1 << 15, bits: 21 },
];

export function worthOf(bytes: number, bits: number): number {
  return Math.floor((bytes * 256) / bits);
}

/** Finds the earlier text that is most worth copying to a position; of equals, the console takes the furthest. */
export class CopyFinder {
  /** For each position, the nearest one before it whose next three bytes hash alike, or -1. */
  private readonly previous: Int32Array;

  constructor(private readonly code: Uint8Array) {
    this.previous = new Int32Array(code.length).fill(-1);
    const latest = new Int32Array(1 << 16).fill(-1);
    for (let at = 0; at + MIN_COPY <= code.length; at++) {
      const hash = Math.imul(code[at] | (code[at + 1] << 8) | (code[at + 2] << 16), 0x9e3779b1) >>> 16;
      this.previous[at] = latest[hash];
      latest[hash] = at;
    }
  }

  bestAt(at: number): Copy {
    const { code, previous } = this;
    const room = code.length - at;
    let best = NO_COPY;
    let longest = MIN_COPY;
    let from = room >= MIN_COPY ? previous[at] : -1;
    for (const { below, bits } of REACHES) {
      for (; from >= 0 && at - from < below; from = previous[from]) {
        // A copy from further away has to be as long to win, and most fail at this one byte.
        if (code[from + longest - 1] !== code[at + longest - 1]) continue;
        let length = 0;
        while (length < room && code[from + length] === code[at + length]) length++;
        if (length < longest) continue;
        longest = length;
        const worth = worthOf(length, bits);
        if (worth >= best.worth) best = { distance: at - from, length, worth };
      }
    }
    return best;
  }
}
