import type { Options, Program } from 'acorn';
import { LooseParser } from 'acorn-loose';
import { SYNTAX } from './parser';

/** Acorn counts the lines before each token that it cannot read, so a text of such tokens takes quadratic time. */
const MOST_BAD_TOKENS = 100;

/** The loose parser as it is, which its own types do not say. It calls `resetTo` to go on after a bad token. */
const Loose = LooseParser as unknown as new (
  text: string,
  options: Options,
) => { parse(): Program; resetTo(offset: number): void };

class Guesser extends Loose {
  private badTokens = 0;

  override resetTo(offset: number): void {
    if (++this.badTokens > MOST_BAD_TOKENS) throw new Error('too many bad tokens');
    super.resetTo(offset);
  }
}

/** The tree of a faulty text, going by its indentation. It is empty if the text is too far gone. */
export function guessJs(text: string, options: Partial<Options>): Program {
  try {
    return new Guesser(text, { ...SYNTAX, ...options }).parse();
  } catch {
    // It also gives up on a few faults within tokens, and on code that is nested too deeply.
    return LooseParser.parse('', SYNTAX);
  }
}
