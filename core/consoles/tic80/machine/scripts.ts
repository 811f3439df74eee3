import { CartError } from '../../../cart/problem';
import { createJsScript } from './javascript-script';
import { createLuaScript } from './lua-script';
import type { ScriptMaker } from './machine';

/** Throws `CartError` if the code does not compile, or is in a language that we do not run. */
export const createScript: ScriptMaker = (program, options, device) => {
  const { language } = program.cart;
  if (language === 'Lua') return createLuaScript(program, options, device);
  if (language === 'JavaScript') return createJsScript(program, options, device);
  throw new CartError(program.source.placeAt(0), `this cart is written in ${language}, which Cartwright does not run`);
};
