import type { Program } from '../cart/cart';
import type { Console } from '../consoles/console';
import type { Chunk, Code } from './code';

const none = (): never[] => [];
const nothing = (): undefined => undefined;

/** Code in a language that we do not read. It has a size, and nothing more to tell. */
export function unreadCode(console: Console, program: Program): Code {
  const { source } = program;
  const chunk: Chunk = {
    source,
    comments: none,
    outline: none,
    folds: none,
    roles: none,
    symbolAt: nothing,
    explainAt: none,
    offersAt: none,
    callAt: nothing,
    calls: none,
    givenValues: none,
    costOf: (budget, { start, end }) => budget.measure(source.text.slice(start, end)),
  };
  const measure: Code['measure'] = (budget) => budget.measure(source.text);
  return { console, program, chunks: [chunk], measure, check: none, reader: nothing };
}
