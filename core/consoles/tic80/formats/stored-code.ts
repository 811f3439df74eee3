// A cart's code is bytes, and an editor holds only valid Unicode. So in the text of a binary cart, a byte that cannot
// be shown as itself appears as a stand-in: the private-use character U+F700 + byte.
import { bytesToString, decodeText, encodeText, rawByteOf, stringToBytes } from '../../../cart/text';
import { ANY_COMMENT } from './languages';

export const MAX_CODE_SIZE = 0x80000;

const STAND_IN_BASE = 0xf700;
const STAND_INS = /[\uf73c\uf780-\uf7ff]/g;
/** Bytes that are not UTF-8, characters that would be taken for stand-ins, and a byte-order mark. */
const UNSHOWABLE = /[\udc80-\udcff\uf73c\uf780-\uf7ff]|^\ufeff/gu;
const LIKE_A_HEADING = new RegExp(`(?<=^(?:${ANY_COMMENT}) )<(?=[A-Z][A-Z0-9_]*>)`, 'gm');
const RAW_BYTE_BASE = 0xdc00;

const standIn = (byte: number): string => String.fromCharCode(STAND_IN_BASE + byte);

export function codeToText(code: Uint8Array): string {
  // The spaces keep the first bytes from being read as a sign of some other encoding.
  return decodeText(stringToBytes(`  ${bytesToString(code)}`))
    .slice(2)
    .replace(UNSHOWABLE, (character) => {
      const raw = rawByteOf(character);
      return raw === undefined ? Array.from(encodeText(character), standIn).join('') : standIn(raw);
    })
    .replace(LIKE_A_HEADING, standIn(0x3c));
}

/** The text with each stand-in as `encodeText` takes a single byte. */
export function withoutStandIns(text: string): string {
  return text.replace(STAND_INS, (character) => {
    const byte = character.charCodeAt(0) - STAND_IN_BASE;
    return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
  });
}

export function codeToBytes(text: string): Uint8Array {
  return encodeText(withoutStandIns(text));
}
