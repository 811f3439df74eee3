// From a cart as it is worked on to one that may be given away.
import type { CartFormat, Program } from '../cart/cart';
import { CartError } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { lineEndOf } from '../cart/text';
import { overBudget } from '../check/budget-problems';
import { type Budget, type Console, hasLua } from '../consoles/console';
import { isRead } from '../consoles/registry';
import { parseJs } from '../js/syntax/parser';
import { parse } from '../lua/syntax/parser';
import { minify } from './minify/minify';

/** One budget's count before and after minifying. */
export interface Saving extends Pick<Budget, 'label' | 'limit'> {
  readonly before: number;
  readonly after: number;
}

interface Prepared {
  /** It needs no other file. */
  readonly whole: Program;
  readonly savings: readonly Saving[];
  /** Throws `CartError` if the cart cannot be stored so. `previous` is as for `CartFormat.fromProgram`. */
  storeAs(format: CartFormat, previous?: Uint8Array): Uint8Array;
}

/** Throws `CartError` if the console would refuse to run the result. */
export function prepare(console: Console, program: Program, isMinified: boolean): Prepared {
  requireSound(console, program);
  if (isMinified) requireRead(program, 'minify');
  const code = console.publishing.wholeCodeOf?.(program) ?? program.source.text;
  const whole = withCode(console, program, isMinified ? minify(code, program.cart.language, console) : code);

  const requireRoom = (budgets: readonly Budget[]): void => {
    for (const budget of budgets.filter(({ isAdvisory }) => !isAdvisory)) {
      const excess = overBudget(budget, console, whole).at(0);
      if (!excess) continue;
      const before = budget.measure(code);
      const note = isMinified
        ? ` (${before} before minifying)`
        : budget.countsToken
          ? ''
          : '; minifying may make it fit';
      throw new CartError(excess, excess.message + note);
    }
  };
  requireRoom(console.budgets.filter(({ stopsRunning }) => stopsRunning));

  return {
    whole,
    savings: (isMinified ? console.budgets : []).map(({ label, limit, measure }) => ({
      label,
      limit,
      before: measure(code),
      after: measure(whole.source.text),
    })),
    storeAs(format, previous) {
      try {
        return format.fromProgram(whole, previous);
      } catch (error) {
        // Only now, since a cart that another tool has packed may fit although we count it as over.
        if (error instanceof CartError) requireRoom(console.budgets);
        throw error;
      }
    },
  };
}

export function requireRead({ cart, source }: Program, verb: string): void {
  if (isRead(cart.language)) return;
  throw new CartError(source.placeAt(0), `this cart is written in ${cart.language}, which Cartwright does not ${verb}`);
}

function requireSound(console: Console, { cart, source, modules = [], problems }: Program): void {
  const problem = problems.find(({ severity }) => severity === 'error');
  if (problem) throw new CartError(problem, problem.message);
  for (const chunk of isRead(cart.language) ? [source, ...modules] : []) {
    const isLua = cart.language === 'Lua' && hasLua(console);
    const error = isLua ? parse(chunk.text, console.dialect).errors.at(0) : parseJs(chunk.text).error;
    if (error) throw new CartError(chunk.placeAt(error.start), error.message);
  }
}

/** The cart with `code` in place of all of its own. */
function withCode(console: Console, program: Program, code: string): Program {
  const { cart, source, includes } = program;
  if (includes.length === 0 && code === source.text) return program;
  const { path, text } = cart.file;
  const [first, ...others] = cart.sections.filter(({ kind }) => kind === 'code');
  const rest = others
    .reduceRight((kept, { start, end }) => kept.slice(0, start) + kept.slice(end), text)
    .slice(first.end);
  const parting = /[\r\n]$/.test(code) || /^[\r\n]/.test(rest) ? '' : lineEndOf(text);
  const file = new SourceFile(path, text.slice(0, first.bodyStart) + code + parting + rest);
  const whole = console.link(console.parse(file), () => undefined);

  const [meant, read] = [code.trimEnd(), whole.source.text.trimEnd()];
  if (read === meant) return whole;
  const [line] = meant
    .slice(read.length)
    .trim()
    .split(/[\r\n]/);
  const place = source.placeAt(Math.max(0, source.text.indexOf(line)));
  throw new CartError(place, `in one file with the cart's data, the line "${line}" would end the code; indent it`);
}
