import type { Program } from '../../../cart/cart';
import { lineEndOf } from '../../../cart/text';
import { lex } from '../../../lua/syntax/lexer';
import { TIC80_DIALECT } from '../dialect';

/** The cart's code with its modules in `package.preload`, so that it runs without their files. */
export function codeWithModules({ source, includes, modules = [] }: Program): string {
  const loaders = new Map<string, string>();
  for (const { file, start, end, target } of includes) {
    const module = modules.find(({ files }) => files[0].path === target);
    if (!module) continue;
    // The name goes in as it was written, which is a valid string whatever it holds.
    const literal = file.text.slice(start, end);
    const key = literal.startsWith('[') ? ` ${literal} ` : literal;
    const name = lex(literal, TIC80_DIALECT).tokens[0].value;
    loaders.set(name, `package.preload[${key}]=function(...)\n${module.text.trimEnd()}\nend\n\n`);
  }
  const { text } = source;
  if (loaders.size === 0) return text;
  // The opening comments stay first: the console takes the first `title:` or `script:` that it finds.
  const { start } = lex(text, TIC80_DIALECT).tokens[0];
  const preloads = [...loaders.values()].join('').replace(/\r\n?|\n/g, lineEndOf(text));
  return text.slice(0, start) + preloads + text.slice(start);
}
