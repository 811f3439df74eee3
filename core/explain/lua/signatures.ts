import { distinct } from '../../code/distinct';
import { type BuiltIn, builtInsOf } from '../../lua/analysis/built-ins';
import type { CartCode } from '../../lua/analysis/cart-code';
import { meaningOf, type UserFunction } from '../../lua/analysis/meaning';
import type { Unit } from '../../lua/analysis/unit';
import type { Call, Expression, Identifier } from '../../lua/syntax/ast';
import { apiSignatures, type Signature } from '../forms';
import { plainText } from '../markdown';

/** For the console's functions and the cart's own alike. */
export function signaturesOf(code: CartCode, unit: Unit, call: Call): Signature[] {
  const { callee, method } = call;
  const name = unit.dialect.fromBytes(method?.name ?? lastNameOf(callee));
  const filled = method ? 1 : 0;
  const builtIn = method ? stringMethod(code, method) : code.builtInFor(unit, callee);
  if (builtIn) return apiSignatures(method ? name : builtIn.name, builtIn.entry, filled);

  const meaning = meaningOf(code);
  const own = meaning.calledBy(unit, call).map((called): Signature => {
    const comment = meaning.commentFor(called.unit, called.node);
    const parameters = parameterNames(called).filter((each, index) => index >= filled || each === '...');
    return { name, parameters: parameters.map((each) => ({ name: each })), doc: comment && plainText(comment) };
  });
  // A cart may use a built-in's name for a variable, or as a key of its own `_ENV`, and still call the built-in.
  const isGlobal = !method && callee.kind === 'name' && unit.scopes.environmentOf.has(callee);
  const shared = own.length === 0 && isGlobal ? builtInsOf(code.console).get(callee.name) : undefined;
  if (shared) return apiSignatures(name, shared.entry, 0);
  return distinct(own, (signature) => JSON.stringify(signature));
}

/** The function of the string library that `text:name()` calls, unless the cart has a member of that name. */
export function stringMethod(code: CartCode, { name }: Identifier): BuiltIn | undefined {
  const builtIn = builtInsOf(code.console).get(`string.${name}`);
  return builtIn &&
    !meaningOf(code)
      .facts.writes.get(name)
      ?.some(({ form }) => form !== 'name')
    ? builtIn
    : undefined;
}

export function parameterNames({ unit, node }: UserFunction): string[] {
  return [...node.parameters.map(({ name }) => unit.dialect.fromBytes(name)), ...(node.isVararg ? ['...'] : [])];
}

function lastNameOf(callee: Expression): string {
  return callee.kind === 'name' ? callee.name : callee.kind === 'member' ? callee.key.name : 'function';
}
