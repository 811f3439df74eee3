import { lex } from '../../../lua/syntax/lexer';
import type { Token } from '../../../lua/syntax/token';
import { TIC80_DIALECT } from '../dialect';

/** The strings that name modules in a piece of code. */
interface ModuleNames {
  /** `require "a"` and `require("a")`. */
  readonly required: readonly Token[];
  /** `pcall(require, "a")`, which is prepared not to find it. */
  readonly tried: readonly Token[];
  /** `package.preload["a"] =` and `package.loaded.a =`, which need no file. */
  readonly provided: readonly Token[];
  /** The `require` of a call whose argument is not one string. */
  readonly computed: readonly Token[];
}

export function findModuleNames(code: string): ModuleNames {
  const tokens = /require|package/.test(code) ? lex(code, TIC80_DIALECT).tokens : [];
  const spelled = tokens.map(({ kind, value }) => (kind === 'string' ? '""' : value));
  const words = (from: number, to: number): string => spelled.slice(Math.max(from, 0), to).join(' ');
  const names = { required: [] as Token[], tried: [] as Token[], provided: [] as Token[], computed: [] as Token[] };

  tokens.forEach(({ kind, value }, at) => {
    if (kind !== 'name' || ['.', ':', 'function'].includes(spelled[at - 1])) return;
    if (value === 'require') {
      if (words(at + 1, at + 2) === '""') names.required.push(tokens[at + 1]);
      else if (words(at + 1, at + 4) === '( "" )') names.required.push(tokens[at + 2]);
      else if (words(at - 2, at + 4) === 'pcall ( require , "" )') names.tried.push(tokens[at + 2]);
      else if (spelled[at + 1] === '(') names.computed.push(tokens[at]);
    } else if (value === 'package' && /^\. (preload|loaded) (\[ "" \] =|\. \w+ = )/.test(words(at + 1, at + 7))) {
      names.provided.push(tokens[at + 4]);
    }
  });
  return names;
}
