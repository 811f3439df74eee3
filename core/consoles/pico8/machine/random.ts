import { RANDOM_STATE } from '../memory-map';

const HIGH = RANDOM_STATE;
const LOW = RANDOM_STATE + 4;

/** The console's generator, as the PICO-8 wiki describes it. Its two words of state lie in RAM. */
export class Random {
  private readonly words: DataView;

  constructor(ram: Uint8Array) {
    this.words = new DataView(ram.buffer, ram.byteOffset);
  }

  seed(raw: number): void {
    const low = raw & 0x7fffffff || 0xdeadbeef;
    this.words.setInt32(LOW, low, true);
    this.words.setInt32(HIGH, low ^ 0xbead29ba, true);
    for (let i = 0; i < 32; i++) this.next();
  }

  /** 32 bits, unsigned. */
  next(): number {
    const { words } = this;
    const before = words.getInt32(HIGH, true);
    const low = words.getInt32(LOW, true);
    const high = (((before << 16) | (before >>> 16)) + low) | 0;
    words.setInt32(HIGH, high, true);
    words.setInt32(LOW, (low + high) | 0, true);
    return high >>> 0;
  }

  /** Raw bits from 0 up to `limit`, which counts as unsigned. */
  below(limit: number): number {
    return limit === 0 ? 0 : (this.next() % (limit >>> 0)) | 0;
  }
}
