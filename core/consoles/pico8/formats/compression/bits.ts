// Streams of bits, the lowest bit of each byte and of each number first.
import { DamagedCode } from './damaged-code';

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(count: number): number {
    if (this.position + count > this.bytes.length * 8) throw new DamagedCode('it ends too soon');
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.position++) {
      value |= ((this.bytes[this.position >> 3] >> (this.position & 7)) & 1) << bit;
    }
    return value;
  }
}

export class BitWriter {
  private readonly bytes: Uint8Array;
  private written = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** In bits. */
  get position(): number {
    return this.written;
  }

  write(count: number, value: number): void {
    for (let bit = 0; bit < count; bit++, this.written++) {
      this.bytes[this.written >> 3] |= ((value >> bit) & 1) << (this.written & 7);
    }
  }

  /** Takes back everything after the first `position` bits. */
  rewind(position: number): void {
    this.bytes[position >> 3] &= (1 << (position & 7)) - 1;
    this.bytes.fill(0, (position >> 3) + 1, (this.written >> 3) + 1);
    this.written = position;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, (this.written + 7) >> 3);
  }
}
