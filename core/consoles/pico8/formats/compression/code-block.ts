// The code block of a binary cart: pxa, the old compression, or plain bytes up to a zero.
import { bytesToString, stringToBytes } from '../../../../cart/text';
import { OLD_MAGIC, unpackOld } from './old-unpack';
import { PXA_MAGIC } from './pxa-format';
import { packPxa } from './pxa-pack';
import { unpackPxa } from './pxa-unpack';

export const CODE_BLOCK_SIZE = 0x3d00;
/** The header has two bytes for the size. */
export const MAX_CHARACTERS = 0xffff;

export function isCompressed(block: Uint8Array): boolean {
  return [PXA_MAGIC, OLD_MAGIC].includes(magicOf(block));
}

/** The code, one character a byte. Throws `DamagedCode`. */
export function unpackCode(block: Uint8Array): string {
  const magic = magicOf(block);
  if (magic === PXA_MAGIC) return bytesToString(unpackPxa(block));
  if (magic === OLD_MAGIC) return unpackOld(block);
  const end = block.indexOf(0);
  return bytesToString(end < 0 ? block : block.subarray(0, end));
}

/** The block for `code`, however large. Like the console, we store code plain if packing makes it longer. */
export function packCode(code: string): Uint8Array {
  const plain = stringToBytes(code);
  const packed = packPxa(plain);
  const readsAsPlain = !plain.includes(0) && `${code}\0` !== OLD_MAGIC;
  return readsAsPlain && plain.length < packed.length ? plain : packed;
}

function magicOf(block: Uint8Array): string {
  return bytesToString(block.subarray(0, PXA_MAGIC.length));
}
