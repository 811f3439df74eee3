import type { RamSample } from '../../core/machine/session/protocol';
import type { Range } from './protocol';

/** For how many readings of a running cart a change stays lit. */
const GLOW = 5;
const UNKNOWN = -1;

/**
 * RAM as last read, and what has changed in it. A running cart's changes glow for a moment. At a stop they are all the
 * bytes that differ from the stop before, in whichever direction of time that lies.
 */
export class Mirror {
  /** The stop that is shown, unless the cart is running. */
  stop: string | undefined;
  private bytes: Int16Array;
  private atLastStop: Int16Array | undefined;
  private readonly glow: Uint8Array;

  constructor(size: number) {
    this.bytes = new Int16Array(size).fill(UNKNOWN);
    this.glow = new Uint8Array(size);
  }

  at(address: number): number | undefined {
    const byte = this.bytes.at(address);
    return byte === UNKNOWN ? undefined : byte;
  }

  /** As much of the range as is known without a gap. */
  read({ start, size }: Range): Uint8Array {
    const bytes = this.bytes.subarray(start, start + size);
    const gap = bytes.indexOf(UNKNOWN);
    return Uint8Array.from(gap < 0 ? bytes : bytes.subarray(0, gap));
  }

  hasChanged({ start, size }: Range): boolean {
    return this.glow.subarray(start, start + size).some(Boolean);
  }

  /** Takes the place of all that was read before. Tells whether anything looks different. */
  update({ stop, parts }: RamSample): boolean {
    if (stop !== undefined && stop === this.stop) return false;
    const { glow, bytes: shown } = this;
    const bytes = new Int16Array(shown.length).fill(UNKNOWN);
    for (const part of parts) bytes.set(part.bytes, part.start);
    const before = (stop !== undefined && this.atLastStop) || shown;
    let looksDifferent = false;
    for (let i = 0; i < bytes.length; i++) {
      looksDifferent ||= bytes[i] !== shown[i] || glow[i] > 0;
      if (bytes[i] !== before[i] && bytes[i] !== UNKNOWN && before[i] !== UNKNOWN) glow[i] = GLOW;
      else if (glow[i] > 0) glow[i] = stop === undefined ? glow[i] - 1 : 0;
    }
    this.bytes = bytes;
    this.stop = stop;
    if (stop !== undefined) this.atLastStop = bytes;
    return looksDifferent || stop !== undefined;
  }
}
