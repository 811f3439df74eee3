import type { CartFormat } from '../../../cart/cart';
import { PNG_FORMAT, TIC_FORMAT } from './binary-formats';
import { LANGUAGES, LUA } from './languages';
import { textFormat } from './text-format';

export { linkCart } from './link';
export { parseCart } from './parse';

export const FORMATS: readonly CartFormat[] = [
  textFormat(LUA),
  TIC_FORMAT,
  PNG_FORMAT,
  ...LANGUAGES.filter((language) => language !== LUA).map(textFormat),
];
