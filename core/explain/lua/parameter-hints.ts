import type { Span } from '../../cart/source';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Call, Expression } from '../../lua/syntax/ast';
import { walk } from '../../lua/syntax/walk';
import { formFor } from '../forms';
import { kindOf } from './constants';
import { signaturesOf } from './signatures';

export interface ParameterHint {
  readonly argument: Span;
  readonly name: string;
}

/** Names for the arguments of the calls that `isWanted` picks, where they tell a reader something. */
export function parameterHints(code: CartCode, unit: Unit, isWanted: (call: Call) => boolean): ParameterHint[] {
  const hints: ParameterHint[] = [];
  walk(unit.syntax.chunk, (call) => {
    if (call.kind !== 'call' || call.args.length < 2 || !isWanted(call)) return;
    const forms = signaturesOf(code, unit, call).map(({ parameters }) => parameters);
    if (forms.length === 0) return;
    const form = formFor(
      forms,
      call.args.map((arg) => kindOf(code, unit, arg)),
    );
    for (const [index, argument] of call.args.slice(0, form.length).entries()) {
      const { name } = form[index];
      if (name === '...') break;
      if (/[^_]/.test(name) && !speaksForItself(argument, unit.dialect.toBytes(name))) hints.push({ argument, name });
    }
  });
  return hints.sort((a, b) => a.argument.start - b.argument.start);
}

/** `x` and `hero.x` need no `x:`. */
function speaksForItself(argument: Expression, name: string): boolean {
  if (argument.kind === 'member') return argument.key.name === name;
  return argument.kind === 'missing' || (argument.kind === 'name' && argument.name === name);
}
