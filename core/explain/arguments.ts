import type { ApiEntry, ApiParameter, Role } from '../consoles/api';
import { type ArgumentKind, formFor, formsOf, parameterIndex } from './forms';
import type { GivenValue } from './value';

/** A value that the console is given, with the expression that spells it. */
export interface GivenBy<Expression> extends GivenValue {
  readonly node: Expression;
}

type WithParameter<Expression> = [Expression, GivenValue['parameter']];

/** Roles in which `base + offset` is common, and the base worth explaining. */
const HAS_BASE = new Set<Role | undefined>(['address', 'sprite', 'sfx']);

/** The arguments of a call whose parameters have a role. */
export function withRoles<Expression>(
  entry: ApiEntry,
  args: readonly Expression[],
  kindOf: (argument: Expression) => ArgumentKind,
): WithParameter<Expression>[] {
  const forms = formsOf(entry);
  if (!forms.some((form) => form.some(({ role }) => role))) return [];
  const form = forms.length === 1 ? forms[0] : formFor(forms, args.map(kindOf));
  return args.flatMap((arg, index): [Expression, ApiParameter][] => {
    const parameter = form.at(parameterIndex(form, index) ?? form.length);
    const isIgnored = parameter?.needsNext && index === args.length - 1;
    return parameter?.role && !isIgnored ? [[arg, parameter]] : [];
  });
}

/** `partsOf` tells where to look for values in an expression that is not itself a constant. */
export function knownValues<Expression>(
  given: readonly WithParameter<Expression>[],
  constantOf: (expression: Expression) => number | undefined,
  partsOf: (expression: Expression, hasBase: boolean) => Expression[],
): GivenBy<Expression>[] {
  const others = new Map<Role, number | undefined>();
  for (const [argument, { role }] of given) if (role) others.set(role, constantOf(argument));

  return given.flatMap(([argument, parameter]) => {
    const found: GivenBy<Expression>[] = [];
    const pending = [argument];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const value = constantOf(part);
      if (value !== undefined) found.push({ node: part, value, parameter, others });
      else for (const inner of partsOf(part, HAS_BASE.has(parameter.role)).reverse()) pending.push(inner);
    }
    return found;
  });
}
