import type { LuaConsole } from '../console';
import { API } from './api/index';
import { BUDGETS } from './budgets';
import { BUTTONS } from './buttons';
import { CHECK_FACTS } from './check-facts';
import { PICO8_DIALECT } from './dialect';
import { EDITING } from './editing/index';
import { FORMATS, linkCart, parseCart } from './formats/index';
import { LEGEND } from './legend/index';
import { tabsOf } from './formats/sections';
import { MEMORY_MAP } from './memory-map';
import { newCart } from './new-cart';
import { PALETTE } from './palette';
import { PUBLISHING } from './publishing';
import { TYPING } from './typing';

export const pico8: LuaConsole = {
  id: 'pico8',
  name: 'PICO-8',
  screen: { width: 128, height: 128 },
  palette: PALETTE.slice(0, 16),
  memory: MEMORY_MAP,
  buttons: BUTTONS,
  languageIds: { cart: 'pico8', included: 'pico8-lua' },
  dialect: PICO8_DIALECT,
  typing: TYPING,
  api: API,
  legend: LEGEND,
  formats: FORMATS,
  budgets: BUDGETS,
  includeMark: /#include/i,
  checkFacts: CHECK_FACTS,
  editing: EDITING,
  publishing: PUBLISHING,
  library: { includeLine: (fileName) => `#include ${fileName}`, codeHeading: '__lua__' },
  launcher: { program: 'pico8', argumentsFor: (cart) => ['-run', cart] },
  parse: parseCart,
  link: linkCart,
  tabsOf,
  newCart,
};
