import type { Console } from '../../consoles/console';
import { fail, type Report, type Where } from '../report';
import type { PlacedTable } from './globals';
import { literalLines } from './literal';
import { packedForms } from './packed';
import type { Syntax } from './syntax';

/** The tokens and characters of a form. */
interface Priced {
  readonly lines: string[];
  readonly tokens: number;
  readonly cost: string;
}

export interface Written {
  readonly lines: readonly string[];
  /** How many tokens the packed form would save, if it was not chosen. */
  readonly saving: number;
  /** Only where there is a choice of forms. */
  readonly costs?: { readonly table: string; readonly packed: string };
}

/** Writes the tables in the form that is asked for, and reports what each form costs. */
export function writeTables(
  tables: readonly PlacedTable[],
  isPacked: boolean,
  { console, syntax }: { console: Console; syntax: Syntax },
  where: Where,
  report: Report,
): Written {
  const budgets = console.budgets.filter(({ slow }) => !slow);
  const priced = (lines: string[]): Priced => {
    const figures = budgets.map((budget) => ({ ...budget, used: budget.measure(lines.join('\n')) }));
    const cost = figures.map(({ used, label }) => `${used} ${label}`).join(', ');
    return { lines, cost, tokens: figures.find(({ id }) => id === 'tokens')?.used ?? 0 };
  };
  const literal = priced(literalLines(tables, syntax));
  const forms = syntax.canUnpack ? packedForms(tables, syntax).map(priced) : [];
  const packed = forms.sort((a, b) => a.tokens - b.tokens).at(0);
  if (!packed) {
    const cause = syntax.canUnpack ? 'its texts use every separator' : `${console.name} has no tokens to save that way`;
    if (isPacked) fail(where, `cannot be packed: ${cause}`);
    report.notes.push(`as a table: ${literal.cost}`);
    return { lines: literal.lines, saving: 0 };
  }
  report.notes.push(
    `as a table: ${literal.cost}${isPacked ? '' : ' (written)'}`,
    `packed in a string: ${packed.cost}${isPacked ? ' (written)' : ''}`,
  );
  const { lines, tokens } = isPacked ? packed : literal;
  return { lines, saving: tokens - packed.tokens, costs: { table: literal.cost, packed: packed.cost } };
}
