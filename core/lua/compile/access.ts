// Reading and writing variables and table entries.
import type { Variable } from '../analysis/scopes';
import type { Name } from '../syntax/ast';
import type { Builder } from './builder';
import { type Operand, stringOperand } from './operand';
import type { Origin } from './site';

/** An entry of a table. The object is in a register, so that members can be written after its code. */
export interface Entry {
  readonly object: Operand;
  readonly key: Operand;
  readonly offset: number;
  readonly origin?: Origin;
  /** It is likely to be found through `__index`: a method, or a name under a cart's own `_ENV`. */
  readonly isInherited?: boolean;
}

/** Something that can be read and assigned. */
export type Reference = Entry | { readonly variable: Variable; readonly offset: number };

const GLOBALS: Operand = { code: 'globals', type: 'table', isConstant: true };

export function referenceTo(b: Builder, node: Name): Reference {
  const { scopes, fixedEnvironment } = b.chunk;
  const offset = node.start;
  const variable = scopes.variableOf.get(node);
  if (variable) return { variable, offset };

  const environment = scopes.environmentOf.get(node) as Variable;
  const isGlobal = environment === fixedEnvironment || b.chunk.isPinned(node.name);
  const object = isGlobal ? GLOBALS : variableOperand(b, environment);
  return {
    object,
    key: stringOperand(node.name),
    offset,
    origin: { kind: 'global', name: node.name },
    isInherited: true,
  };
}

/** The `Box` of a captured variable. */
export function boxOf(b: Builder, variable: Variable): string {
  return b.slots.get(variable)?.code.replace('.value', '') ?? `up[${b.proto.upvalues.indexOf(variable)}]`;
}

function variableOperand(b: Builder, variable: Variable): Operand {
  if (variable === b.chunk.fixedEnvironment) return GLOBALS;
  return (
    b.slots.get(variable) ?? { code: `${boxOf(b, variable)}.value`, origin: { kind: 'upvalue', name: variable.name } }
  );
}

/** Frees the registers from `base` up, and leaves the value in that one, unless it is a local's. */
export function read(b: Builder, reference: Reference, base: number): Operand {
  if ('variable' in reference) {
    const operand = variableOperand(b, reference.variable);
    if (operand.origin?.kind !== 'upvalue') return operand;
    b.charge();
    return b.place(operand, base);
  }

  const { object, key, offset, origin } = reference;
  b.charge();
  b.top = base;
  const target = b.push();
  if (object === GLOBALS && key.text !== undefined && b.chunk.hasPlainGlobals) b.emit(`${target}=G[${key.code}];`);
  else {
    const slow = (reach: string): string => `(${reach},settle(ops.index(${object.code},${key.code})))`;
    b.site(
      { offset, origins: [object.origin] },
      (reach) => `${target}=${lookUp(b, reference, slow(reach))};`,
      `${target}=first(result);`,
    );
  }
  return { code: target, origin };
}

/** Only tables have `fields`, `items` and `meta`, so finding one of them is the type check. */
function lookUp(b: Builder, { object, key, isInherited }: Entry, slow: string): string {
  const table = object.code;
  if (key.text !== undefined) {
    const own = object === GLOBALS ? `G[${key.code}]` : `${table}?.fields?.[${key.code}]`;
    const inherited =
      isInherited && object !== GLOBALS ? `??${table}?.meta?.fields.__index?.fields?.[${key.code}]` : '';
    return `${own}${inherited}??(${table}?.meta===null?undefined:${slow})`;
  }
  const { tests, value } = b.language.numberCode.itemIndex(key);
  const item = `${table}?.items?.[${value}]`;
  return `${tests.length > 0 ? `(${tests.join('&&')}?${item}:undefined)` : item}??${slow}`;
}

export function write(b: Builder, reference: Reference, value: Operand): void {
  if ('variable' in reference) {
    const target = variableOperand(b, reference.variable);
    b.chargeCopy(value);
    if (target.origin?.kind === 'upvalue') b.charge();
    b.emit(`${target.code}=${value.code};`);
    if (reference.variable.isCaptured) b.stopAfterWrite(reference.offset, false);
    return;
  }

  const { object, key, offset } = reference;
  b.charge();
  if (object === GLOBALS && key.text !== undefined && b.chunk.hasPlainGlobals) b.emit(`G[${key.code}]=${value.code};`);
  else {
    const slow = `settle(ops.setIndex(${object.code},${key.code},${value.code}))`;
    b.site({ offset, origins: [object.origin] }, (reach) => `${store(b, reference, value)}else{${reach};${slow}}`);
  }
  b.stopAfterWrite(offset, false);
}

/** An `if` statement that stores a value where no metamethod and no change of the table's length is involved. */
function store(b: Builder, { object, key }: Entry, value: Operand): string {
  const table = object.code;
  if (key.text !== undefined) {
    const isRaw = `${table}?.meta===null||${table}?.fields?.[${key.code}]!==undefined||ops.storesRaw(${table})`;
    return `if(${isRaw})${object === GLOBALS ? 'G' : `${table}.fields`}[${key.code}]=${value.code};`;
  }
  const { tests, value: index } = b.language.numberCode.itemIndex(key);
  const isReplaced = [...tests, `(v=${table}?.items)?.[${index}]!==undefined`];
  if (value.type === undefined || value.type === 'nil') isReplaced.push(`${value.code}!==undefined`);
  return `if(${isReplaced.join('&&')})v[${index}]=${value.code};`;
}
