import { lineEndOf } from '../../cart/text';
import { type Console, hasLua } from '../../consoles/console';
import { Tree } from '../../js/analysis/tree';
import { lex } from '../../lua/syntax/lexer';
import { meaningOfJavaScript, minifyJavaScript } from './javascript';
import { meaningOfLua, minifyLua } from './lua';

interface Minifier {
  commentsIn(code: string): readonly { readonly value: string }[];
  minify(code: string): string;
  meaningOf(code: string): string;
}

/** `code` is Lua or JavaScript without a syntax error. The result is read back, and must mean the same. */
export function minify(code: string, language: string, console: Console): string {
  const minifier = minifierFor(language, console);
  const comments = minifier.commentsIn(code).map(({ value }) => value);
  const heading = console.publishing.headingOf?.(code, comments) ?? [];
  const result = [...heading, minifier.minify(code)].join(lineEndOf(code));
  if (minifier.meaningOf(result) !== minifier.meaningOf(code)) {
    throw new Error('minifying would change what this code does; export it without minifying');
  }
  return result;
}

function minifierFor(language: string, console: Console): Minifier {
  if (language !== 'Lua' || !hasLua(console)) {
    return { commentsIn: (code) => new Tree(code).comments, minify: minifyJavaScript, meaningOf: meaningOfJavaScript };
  }
  const { dialect, publishing } = console;
  return {
    commentsIn: (code) => lex(code, dialect).comments,
    minify: (code) => minifyLua(code, dialect, publishing.keptLocals),
    meaningOf: (code) => meaningOfLua(code, dialect),
  };
}
