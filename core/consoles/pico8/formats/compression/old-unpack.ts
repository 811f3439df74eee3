// The code compression of versions before 0.2.0. We read it, and write pxa in its place.
import { bytesToString } from '../../../../cart/text';
import { DamagedCode } from './damaged-code';

export const OLD_MAGIC = ':c:\0';
const HEADER_SIZE = 8;
/** The characters that take one byte, from 1 up. Byte 0 escapes any other, and higher bytes start a copy. */
const COMMON = '\n 0123456789abcdefghijklmnopqrstuvwxyz!#%(){}[]<>+=/*:;.,~_';

export function unpackOld(block: Uint8Array): string {
  let read = HEADER_SIZE;
  const next = (): number => {
    if (read >= block.length) throw new DamagedCode('it ends too soon');
    return block[read++];
  };
  if (block.length < HEADER_SIZE) throw new DamagedCode('it ends too soon');
  const code = new Uint8Array((block[4] << 8) | block[5]);
  let at = 0;
  while (at < code.length) {
    const first = next();
    if (first === 0) {
      const byte = next();
      if (byte === 0) break;
      code[at++] = byte;
    } else if (first <= COMMON.length) {
      code[at++] = COMMON.charCodeAt(first - 1);
    } else {
      const second = next();
      const distance = (first - COMMON.length - 1) * 16 + (second & 15);
      if (distance === 0 || distance > at) throw new DamagedCode('it refers to text before its start');
      for (const end = at + (second >> 4) + 2; at < end; at++) code[at] = code[at - distance];
    }
  }
  // Some versions count a closing zero in the size.
  if (at < code.length - 1) throw new DamagedCode('it is shorter than its header says');
  return bytesToString(code.subarray(0, at));
}
