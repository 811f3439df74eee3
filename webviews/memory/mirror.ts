import type { Range } from './protocol';

/** The bytes of RAM that are on show, as last read, and those that changed most recently. */
export class Mirror {
  private bytes = new Map<number, number>();
  private changed = new Set<number>();

  at(address: number): number | undefined {
    return this.bytes.get(address);
  }

  hasChanged({ start, size }: Range): boolean {
    for (let address = start; address < start + size; address++) if (this.changed.has(address)) return true;
    return false;
  }

  /** Takes the place of all that was read before. Tells whether anything looks different. */
  update(reads: readonly { start: number; bytes: Uint8Array }[]): boolean {
    const before = this.bytes;
    this.bytes = new Map(reads.flatMap(({ start, bytes }) => Array.from(bytes, (byte, i) => [start + i, byte])));
    const different = [...this.bytes.keys()].filter((address) => before.get(address) !== this.bytes.get(address));
    const changed = different.filter((address) => before.has(address));
    // The marks stay until the next change, so that what a step did can be looked at in peace.
    if (changed.length > 0) this.changed = new Set(changed);
    return different.length > 0;
  }
}
