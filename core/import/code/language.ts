// The one place where importing asks which language a cart is in.
import type { Cart } from '../../cart/cart';
import type { Console } from '../../consoles/console';
import { javaScript } from './javascript';
import { lua } from './lua';
import type { Syntax } from './syntax';

export function languageNameOf(cart: Cart): string {
  return cart.foreignLanguage ?? 'Lua';
}

/** Nothing for a language that we keep but do not write. */
export function syntaxOf(console: Console, cart: Cart): Syntax | undefined {
  const builtIns = console.api
    .flatMap(({ entries }) => Object.keys(entries))
    .concat(console.checkFacts.otherGlobals)
    .map((name) => name.split('.')[0]);
  const language = languageNameOf(cart);
  if (language === 'Lua') return lua(console.dialect, console.name, builtIns);
  return language === 'JavaScript' ? javaScript(builtIns) : undefined;
}
