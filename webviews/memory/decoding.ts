import type { MemoryMap } from '../../core/consoles/console';
import { hex } from './addresses';

/** How much of a selection is decoded. */
export const DECODED_BYTES = 256;
const FIXED_ONE = 0x10000;

interface NumberType {
  readonly name: string;
  readonly meaning: string;
  readonly size: number;
  read(view: DataView, at: number): number;
}

// prettier-ignore
const NUMBER_TYPES: readonly NumberType[] = [
  { name: 'u8', meaning: 'Unsigned, 8 bits', size: 1, read: (view, at) => view.getUint8(at) },
  { name: 's8', meaning: 'Signed, 8 bits', size: 1, read: (view, at) => view.getInt8(at) },
  { name: 'u16', meaning: 'Unsigned, 16 bits', size: 2, read: (view, at) => view.getUint16(at, true) },
  { name: 's16', meaning: 'Signed, 16 bits', size: 2, read: (view, at) => view.getInt16(at, true) },
  { name: 'u32', meaning: 'Unsigned, 32 bits', size: 4, read: (view, at) => view.getUint32(at, true) },
  { name: 's32', meaning: 'Signed, 32 bits', size: 4, read: (view, at) => view.getInt32(at, true) },
  // Five decimals tell any two values apart.
  { name: '16.16', meaning: 'Fixed point', size: 4, read: (view, at) => +(view.getInt32(at, true) / FIXED_ONE).toFixed(5) },
];

interface Reading {
  readonly name: string;
  readonly meaning: string;
  readonly value: string;
}

/** The first `size` of the bytes as each type. A selection too short for one value borrows the bytes after it. */
export function decode({ characters }: MemoryMap, bytes: Uint8Array, size: number): Reading[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const more = size > bytes.length ? '…' : '';
  const numbers = NUMBER_TYPES.map((type) => {
    const length = Math.floor(Math.min(Math.max(size, type.size), bytes.length) / type.size);
    const values = Array.from({ length }, (_, index) => type.read(view, index * type.size));
    return { name: type.name, meaning: type.meaning, value: values.join(', ') + more };
  });
  const text = Array.from(bytes.subarray(0, size), (byte) => characters[byte] || '·').join('');
  return [...numbers, { name: 'text', meaning: "In the console's characters", value: text + more }];
}

export function toHexText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join(' ');
}

/** Takes `0a ff`, `0aff` and `0x0a, 0xff`. Throws at anything else. */
export function fromHexText(text: string): Uint8Array {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new Error('There are no hex digits to paste.');
  return Uint8Array.from(
    words.flatMap((word) => {
      const digits = /^(?:0x)?([\da-f]|(?:[\da-f]{2})+)$/i.exec(word)?.[1];
      if (!digits) throw new Error(`Nothing was pasted: "${word.slice(0, 24)}" is not pairs of hex digits.`);
      return Array.from(digits.matchAll(/..?/g), ([pair]) => parseInt(pair, 16));
    }),
  );
}
