// The one place where importing asks which language a cart is in.
import type { Cart } from '../../cart/cart';
import type { ApiGroup } from '../../consoles/api';
import { type Console, hasLua } from '../../consoles/console';
import { javaScript } from './javascript';
import { lua } from './lua';
import type { Syntax } from './syntax';

/** Nothing for a language that we keep but do not write. */
export function syntaxOf(console: Console, { language }: Cart): Syntax | undefined {
  if (language === 'Lua' && hasLua(console)) {
    return lua(console.dialect, console.name, globalsOf(console.api, console.checkFacts.otherGlobals));
  }
  if (language !== 'JavaScript' || !console.javaScript) return undefined;
  const { api, aliases = {}, otherGlobals = [] } = console.javaScript;
  return javaScript(globalsOf(api, [...Object.keys(aliases), ...otherGlobals]));
}

function globalsOf(api: readonly ApiGroup[], others: readonly string[]): string[] {
  return [...api.flatMap(({ entries }) => Object.keys(entries)), ...others].map((name) => name.split('.')[0]);
}
