// The one place that chooses among the languages.
import type { Program } from '../cart/cart';
import { Source, type SourceFile } from '../cart/source';
import { type Console, hasLua } from '../consoles/console';
import { CONSOLES } from '../consoles/registry';
import { JsCode } from '../js/analysis/js-code';
import { javaScriptCode } from '../js/service/javascript-code';
import { CartCode } from '../lua/analysis/cart-code';
import { luaCode } from '../lua/service/lua-code';
import { consoleFor } from '../testing/editing';
import { Attached } from './attached';
import type { Code } from './code';
import { unreadCode } from './unread-code';

const byProgram = new Attached<Program, Code>();

/** The same for the same program, so that nothing is parsed twice. */
export function codeOf(console: Console, program: Program): Code {
  return byProgram.of(program, () => read(consoleFor(console, program), program));
}

function read(console: Console, program: Program): Code {
  const { language } = program.cart;
  if (language === 'Lua' && hasLua(console)) return luaCode(CartCode.of(console, program));
  if (language === 'JavaScript' && console.javaScript)
    return javaScriptCode(new JsCode(console, console.javaScript, program));
  return unreadCode(console, program);
}

/** For a file that only an editor's language marks as ours, such as an untitled cart. Throws `UnreadableFile`. */
export function codeInLanguage(languageId: string, file: SourceFile): Code | undefined {
  for (const console of CONSOLES) {
    const link = (language?: string): Program => {
      const cart = console.parse(file);
      return console.link({ ...cart, language: language ?? cart.language }, () => undefined);
    };
    if (languageId === console.javaScript?.languageId) return codeOf(console, link('JavaScript'));
    if (!hasLua(console)) continue;
    if (languageId === console.languageIds.cart) return codeOf(console, link());
    if (languageId === console.languageIds.included) return luaCode(new CartCode(console, [Source.of(file)]));
  }
  return undefined;
}
