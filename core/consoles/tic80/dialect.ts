import { bytesToString, stringToBytes } from '../../cart/text';
import type { Dialect } from '../../lua/syntax/dialect';
import { codeToBytes } from './formats/stored-code';

export const TIC80_DIALECT: Dialect = {
  numbers: 'lua53',
  shorthand: false,
  markerLine: /^-- </,
  toBytes: (text) => (/^[ -~]*$/.test(text) ? text : bytesToString(codeToBytes(text))),
  fromBytes: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(stringToBytes(bytes)),
};
