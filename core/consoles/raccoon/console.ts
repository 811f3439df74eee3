import type { Console } from '../console';
import { API, SHORTCUTS } from './api/index';
import { BUDGETS } from './budgets';
import { BUTTONS } from './buttons';
import { EDITING } from './editing/index';
import { BIN_FORMAT } from './formats/bin-format';
import { linkCart } from './formats/link';
import { readText } from './formats/text';
import { LEGEND } from './legend';
import { HEIGHT, MEMORY_MAP, WIDTH } from './memory-map';
import { newCart } from './new-cart';
import { DEFAULT_PALETTE } from './palette';
import { PUBLISHING } from './publishing';
import { findPitfalls } from './pitfalls';

export const raccoon: Console = {
  id: 'raccoon',
  name: 'Raccoon',
  screen: { width: WIDTH, height: HEIGHT },
  palette: DEFAULT_PALETTE,
  memory: MEMORY_MAP,
  buttons: BUTTONS,
  javaScript: {
    languageId: 'raccoon',
    api: API,
    aliases: SHORTCUTS,
    isFunctionBody: true,
    functionsAreGlobal: true,
    standardGlobals: ['undefined', 'NaN', 'Infinity'],
    findPitfalls,
  },
  legend: LEGEND,
  formats: [BIN_FORMAT],
  budgets: BUDGETS,
  editing: EDITING,
  publishing: PUBLISHING,
  parse: (file) => readText(file).cart,
  link: linkCart,
  newCart,
};
