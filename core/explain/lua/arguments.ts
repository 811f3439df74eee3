import type { ApiParameter, Role } from '../../consoles/api';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Call, Expression, Node } from '../../lua/syntax/ast';
import { formFor, formsOf, parameterIndex } from '../forms';
import type { GivenValue, Subject } from '../value';
import { constantOf, kindOf } from './constants';

/** A value that the console is given, with the expression that spells it. */
export interface Argument extends GivenValue {
  readonly node: Expression;
}

const PEEKS = new Set(['@', '%', '$']);
/** Roles in which `base + offset` is common, and the base worth explaining. */
const HAS_BASE = new Set<Role | undefined>(['address', 'sprite', 'sfx']);

export function subjectOf({ console, program }: CartCode): Subject {
  return { console, rom: program?.cart.rom };
}

/** The known values that a node hands straight to the console: by calling its API, or by a peek operator. */
export function argumentsOf(code: CartCode, unit: Unit, node: Node): Argument[] {
  const given = node.kind === 'call' ? rolesIn(code, unit, node) : [];
  if (node.kind === 'unary' && PEEKS.has(node.operator)) given.push([node.operand, { role: 'address' }]);
  const others = new Map<Role, number | undefined>();
  for (const [argument, { role }] of given) if (role) others.set(role, constantOf(code, unit, argument));

  return given.flatMap(([argument, parameter]) => {
    const found: Argument[] = [];
    const pending = [argument];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const value = constantOf(code, unit, part);
      if (value !== undefined) found.push({ node: part, value, parameter, others });
      else for (const inner of partsOf(part, parameter.role).reverse()) pending.push(inner);
    }
    return found;
  });
}

function rolesIn(code: CartCode, unit: Unit, call: Call): [Expression, GivenValue['parameter']][] {
  const builtIn = call.method ? undefined : code.builtInFor(unit, call.callee);
  const forms = builtIn ? formsOf(builtIn.entry) : [];
  if (!forms.some((form) => form.some(({ role }) => role))) return [];
  const { args } = call;
  const form =
    forms.length === 1
      ? forms[0]
      : formFor(
          forms,
          args.map((arg) => kindOf(code, unit, arg)),
        );
  return args.flatMap((arg, index): [Expression, ApiParameter][] => {
    const parameter = form.at(parameterIndex(form, index) ?? form.length);
    const isIgnored = parameter?.needsNext && index === args.length - 1;
    return parameter?.role && !isIgnored ? [[arg, parameter]] : [];
  });
}

/** Where to look for values in an expression that is not itself a constant: `hurt and 8 or 7`, `{1,2}`, `16+frame`. */
function partsOf(node: Expression, role: Role | undefined): Expression[] {
  if (node.kind === 'parenthesized') return [node.inner];
  if (node.kind === 'table') return node.fields.map(({ value }) => value);
  if (node.kind !== 'binary') return [];
  if (node.operator === 'or') return [node.left, node.right];
  if (node.operator === 'and') return [node.right];
  return node.operator === '+' && HAS_BASE.has(role) ? [node.left] : [];
}
