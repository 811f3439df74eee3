import type { Dialect } from '../../lua/syntax/dialect';
import { fromP8scii, toP8scii } from './charset';

export const PICO8_DIALECT: Dialect = { numbers: 'fixed', shorthand: true, toBytes: toP8scii, fromBytes: fromP8scii };
