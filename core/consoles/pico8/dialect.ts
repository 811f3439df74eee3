import type { Dialect } from '../../lua/syntax/dialect';
import { fromP8scii, toP8scii } from './charset';

export const PICO8_DIALECT: Dialect = {
  numbers: 'fixed',
  shorthand: true,
  markerLine: /^(?:-->8\s*$|__[a-z].*__\s*$|#\s*include\b)/i,
  toBytes: toP8scii,
  fromBytes: fromP8scii,
};
