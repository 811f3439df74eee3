// Which editor language a file gets, where its name does not tell.
import { UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { hasLua } from '../consoles/console';
import { kindOf, likelihoodOf } from '../consoles/registry';

/** Nothing unless this is the text of a cart in JavaScript, which an ordinary `.js` file is not. */
export function javaScriptLanguageId(path: string, text: string): string | undefined {
  const kind = kindOf(path);
  if (!kind || (kind.format.language ?? 'JavaScript') !== 'JavaScript') return undefined;
  const { console, format } = kind;
  if (format.isText && likelihoodOf(path, new TextEncoder().encode(text)) === 'no') return undefined;
  try {
    const { language } = console.parse(new SourceFile(path, text));
    return language === 'JavaScript' ? console.javaScript?.languageId : undefined;
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** For a file that is the cart, or that it includes. */
export function luaLanguageId(file: string, cart: string): string | undefined {
  const console = kindOf(cart)?.console;
  return console && hasLua(console) ? console.languageIds[file === cart ? 'cart' : 'included'] : undefined;
}
