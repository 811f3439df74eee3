import type { Dialect } from '../../../core/lua/syntax/dialect';

export { PICO8_DIALECT as SHORT } from '../../../core/consoles/pico8/dialect';

export const STANDARD: Dialect = {
  numbers: 'lua53',
  shorthand: false,
  toBytes: (text) => Buffer.from(text).toString('latin1'),
  fromBytes: (bytes) => Buffer.from(bytes, 'latin1').toString(),
};
