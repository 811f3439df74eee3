import type { Variable } from '../analysis/scopes';
import type {
  CompoundAssignment,
  Expression,
  Identifier,
  Index,
  Local,
  LocalFunction,
  Member,
  Name,
} from '../syntax/ast';
import { read, type Reference, write } from './access';
import type { Builder } from './builder';
import { lowerExpression, lowerInto, lowerReference } from './expressions';
import { NIL, type Operand } from './operand';
import { operate } from './operators';

/** The parser lets nothing else be assigned to. */
type Target = Name | Member | Index;

function declare(b: Builder, name: Identifier, register: number, type?: Operand['type']): Variable {
  const variable = b.chunk.scopes.variableOf.get(name) as Variable;
  b.declare(variable, register, type);
  return variable;
}

export function lowerParameters(b: Builder, names: readonly Identifier[]): void {
  names.forEach(() => b.push());
  names.forEach((name, register) => declare(b, name, register));
}

export function lowerLocal(b: Builder, { names, values }: Local): void {
  const base = b.top;
  const operands = lowerInto(b, values, names.length);
  names.forEach((name, index) => declare(b, name, base + index, operands[index].type));
}

export function lowerLocalFunction(b: Builder, { name, value }: LocalFunction): void {
  b.place(NIL);
  const variable = declare(b, name, b.top - 1);
  b.scoped(() => write(b, { variable, offset: name.start }, lowerExpression(b, value)));
}

export function lowerAssignment(b: Builder, targets: readonly Expression[], values: readonly Expression[]): void {
  if (targets.length === 1 && values.length === 1) {
    const reference = lowerReference(b, targets[0] as Target);
    return write(b, reference, lowerExpression(b, values[0]));
  }
  const references = targets.map((target) => detach(b, lowerReference(b, target as Target)));
  const operands = lowerInto(b, values, targets.length);
  for (let i = targets.length - 1; i >= 0; i--) write(b, references[i], operands[i]);
}

/** In `i, t[i] = …` the entry is the one for the old `i`, so an entry keeps copies of the variables that it names. */
function detach(b: Builder, reference: Reference): Reference {
  if ('variable' in reference) return reference;
  const copy = (operand: Operand): Operand =>
    operand.origin?.kind === 'local' || operand.origin?.kind === 'upvalue' ? b.place(operand) : operand;
  return { ...reference, object: copy(reference.object), key: copy(reference.key) };
}

export function lowerCompoundAssignment(
  b: Builder,
  { target, operator, operatorSpan, value }: CompoundAssignment,
): void {
  const reference = lowerReference(b, target as Target);
  const base = b.top;
  const current = read(b, reference, base);
  write(b, reference, operate(b, operator, current, lowerExpression(b, value), operatorSpan.start, base));
}
