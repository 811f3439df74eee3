import type { LuaConsole } from '../console';
import { API } from './api/index';
import { JAVASCRIPT } from './api/javascript';
import { BUDGETS } from './budgets';
import { BUTTONS } from './buttons';
import { CHECK_FACTS } from './check-facts';
import { TIC80_DIALECT } from './dialect';
import { EDITING } from './editing/index';
import { FORMATS, linkCart, parseCart } from './formats/index';
import { LEGEND } from './legend/index';
import { BORDER_X, BORDER_Y, HEIGHT, MEMORY_MAP, WIDTH } from './memory-map';
import { newCart } from './new-cart';
import { DEFAULT_PALETTE } from './palette';
import { PUBLISHING } from './publishing';
import { TYPING } from './typing';

export const tic80: LuaConsole = {
  id: 'tic80',
  name: 'TIC-80',
  screen: { width: WIDTH, height: HEIGHT, border: { x: BORDER_X, y: BORDER_Y } },
  palette: DEFAULT_PALETTE,
  memory: MEMORY_MAP,
  buttons: BUTTONS,
  languageIds: { cart: 'tic80', included: 'tic80' },
  dialect: TIC80_DIALECT,
  typing: TYPING,
  api: API,
  javaScript: JAVASCRIPT,
  legend: LEGEND,
  formats: FORMATS,
  budgets: BUDGETS,
  includeMark: /require/,
  checkFacts: CHECK_FACTS,
  editing: EDITING,
  publishing: PUBLISHING,
  // Parts go into the cart, since the console's exports do not carry modules.
  library: {},
  launcher: { program: 'tic80', argumentsFor: (cart) => ['--skip', cart] },
  parse: parseCart,
  link: linkCart,
  newCart,
};
