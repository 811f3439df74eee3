import { replace } from '../../cart/edits';
import type { ApiEntry, ApiParameter } from '../../consoles/api';
import { formsOf } from '../../explain/forms';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Call } from '../../lua/syntax/ast';
import type { Finding, Fix } from '../finding';
import { isPure } from '../purity';
import { surveyOf } from '../survey';

export function argumentCounts(code: CartCode, unit: Unit): Finding[] {
  const findings: Finding[] = [];
  for (const call of surveyOf(unit).calls) {
    const builtIn = call.method ? undefined : code.builtInFor(unit, call.callee);
    if (!builtIn || (builtIn.entry.kind ?? 'function') !== 'function') continue;
    const { least, most } = arityOf(builtIn.entry);
    const { args, callee } = call;
    // A call or `...` in the last place stands for any number of values.
    const isOpen = args.at(-1)?.kind === 'call' || args.at(-1)?.kind === 'vararg';
    const isIdiom = args.length === 0 && code.console.checkFacts.calledBare.includes(builtIn.name);
    const isTooFew = args.length < least && !isOpen && !isIdiom;
    if ((!isTooFew && args.length <= most) || mayBeField(unit, call)) continue;

    const takes = isTooFew
      ? `${least < most ? 'at least ' : ''}${count(least)}`
      : `${least < most ? 'at most ' : ''}${count(most)}`;
    const message = `${builtIn.name} takes ${takes}, but is given ${args.length}`;
    const { start, end } = isTooFew ? callee : { start: args[most].start, end: args[args.length - 1].end };
    findings.push({
      start,
      end,
      severity: 'warning',
      code: 'argument-count',
      message,
      fixes: () => (isTooFew ? [] : removal(call, most)),
    });
  }
  return findings;
}

interface Arity {
  readonly least: number;
  readonly most: number;
}

const arities = new WeakMap<ApiEntry, Arity>();

function arityOf(entry: ApiEntry): Arity {
  let arity = arities.get(entry);
  if (!arity) {
    const forms = formsOf(entry);
    arities.set(entry, (arity = { least: Math.min(...forms.map(leastOf)), most: Math.max(...forms.map(mostOf)) }));
  }
  return arity;
}

function leastOf(parameters: readonly ApiParameter[]): number {
  return parameters.filter(({ name, optional }) => !optional && name !== '...').length;
}

function mostOf(parameters: readonly ApiParameter[]): number {
  return parameters.at(-1)?.name === '...' ? Infinity : parameters.length;
}

function count(number: number): string {
  return number === 1 ? '1 argument' : `${number || 'no'} arguments`;
}

/** Under a cart's own `_ENV`, `add(…)` may be an object's function. */
function mayBeField({ scopes, syntax }: Unit, { callee }: Call): boolean {
  if (callee.kind !== 'name' || scopes.environmentOf.get(callee)?.kind === 'environment') return false;
  return syntax.tokens.some(
    ({ value }, index, tokens) =>
      value === callee.name && (tokens[index + 1].value === '=' || tokens[index - 1]?.value === '.'),
  );
}

function removal({ args, style }: Call, kept: number): Fix[] {
  const extra = args.slice(kept);
  if (style === 'bare' || !extra.every(isPure)) return [];
  const span = { start: kept > 0 ? args[kept - 1].end : extra[0].start, end: extra[extra.length - 1].end };
  return [
    { title: `Remove the extra argument${extra.length > 1 ? 's' : ''}`, edits: [replace(span, '')], isPreferred: true },
  ];
}
