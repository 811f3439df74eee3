import { SIZES } from '../runtime/census';
import type { Expression, FunctionNode, Index, Member, Name } from '../syntax/ast';
import { boxOf, read, type Reference, referenceTo } from './access';
import type { Builder } from './builder';
import { lowerCall } from './calls';
import { NIL, type Operand, stringOperand } from './operand';
import { lowerBinary, lowerUnary } from './operators';
import { lowerTable } from './tables';

/** Evaluates an expression to one value: a constant, a local, or the one register that this takes. */
export function lowerExpression(b: Builder, node: Expression): Operand {
  switch (node.kind) {
    case 'nil':
    case 'missing':
      return NIL;
    case 'true':
    case 'false':
      return { code: node.kind, type: 'boolean', isConstant: true };
    case 'number':
      return b.language.numberCode.literal(node.text, false);
    case 'string':
      return stringOperand(node.value);
    case 'vararg':
      b.charge();
      return b.place({ code: 'extra[0]' });
    case 'parenthesized':
      return lowerExpression(b, node.inner);
    case 'function':
      return lowerClosure(b, node);
    case 'table':
      return lowerTable(b, node);
    case 'unary':
      return lowerUnary(b, node);
    case 'binary':
      return lowerBinary(b, node);
    case 'call':
      return lowerCall(b, node, 'one');
    case 'name':
    case 'member':
    case 'index': {
      const base = b.top;
      return read(b, lowerReference(b, node), base);
    }
  }
}

export function lowerReference(b: Builder, node: Name | Member | Index): Reference {
  if (node.kind === 'name') return referenceTo(b, node);
  const object = lowerObject(b, node.object);
  const key = node.kind === 'member' ? stringOperand(node.key.name) : lowerExpression(b, node.key);
  return { object, key, offset: node.key.start, origin: { kind: 'field', name: key.text ?? '?' } };
}

/** A value that is about to be indexed. */
export function lowerObject(b: Builder, node: Expression): Operand {
  const object = lowerExpression(b, node);
  return object.isConstant && object.type !== 'table' ? b.place(object) : object;
}

/** A value that the expressions after it cannot change, as they could a local that a closure shares. */
export function lowerSteady(b: Builder, node: Expression): Operand {
  const operand = lowerExpression(b, node);
  b.chargeCopy(operand);
  return operand.code.endsWith('.value') && !operand.isConstant ? b.place(operand) : operand;
}

/** A list of expressions. A call or `...` at its end adds any number of values, which are the array `rest`. */
interface Values {
  readonly fixed: readonly Operand[];
  readonly rest?: string;
}

export function lowerValues(b: Builder, nodes: readonly Expression[]): Values {
  const last = nodes.at(-1);
  const isOpen = last?.kind === 'call' || last?.kind === 'vararg';
  const fixed = nodes.slice(0, isOpen ? -1 : undefined).map((node) => lowerSteady(b, node));
  if (!isOpen) return { fixed };
  if (last.kind === 'call') return { fixed, rest: `listOf(${lowerCall(b, last, 'all').code})` };
  b.charge();
  return { fixed, rest: 'extra' };
}

/** The values as they stand between the brackets of a JS call or array. */
export function spread({ fixed, rest }: Values): string {
  return [...fixed.map(({ code }) => code), ...(rest === undefined ? [] : [`...${rest}`])].join();
}

/** Evaluates a list into the next `count` registers, dropping what is over and filling up with nil. */
export function lowerInto(b: Builder, nodes: readonly Expression[], count: number): Operand[] {
  const base = b.top;
  const placed: Operand[] = [];
  nodes.forEach((node, index) => {
    const wanted = count - index;
    if (index < nodes.length - 1 || wanted <= 1 || (node.kind !== 'call' && node.kind !== 'vararg')) {
      const operand = lowerExpression(b, node);
      b.chargeCopy(operand);
      placed.push(b.place(operand, base + index));
    } else {
      b.emit(`v=${node.kind === 'call' ? lowerCall(b, node, 'all').code : 'extra'};`);
      placed.push(...unpack(b, base + index, wanted));
    }
  });
  if (placed.length < count) b.charge();
  while (placed.length < count) placed.push(b.place(NIL));
  b.top = base + count;
  return placed.slice(0, count);
}

/** Spreads the result in `v` over `count` registers from `base`. */
export function unpack(b: Builder, base: number, count: number): Operand[] {
  b.top = base;
  const targets = Array.from({ length: count }, () => b.push());
  const fromList = targets.map((target, index) => `${target}=v[${index}];`).join('');
  const fromOne = targets.map((target, index) => `${target}=${index === 0 ? 'v' : 'undefined'};`).join('');
  b.emit(`if(isList(v)){${fromList}}else{${fromOne}}`);
  return targets.map((code) => ({ code }));
}

function lowerClosure(b: Builder, node: FunctionNode): Operand {
  const proto = b.chunk.protoOf(node);
  const child = `children[${b.children.push(proto) - 1}]`;
  const upvalues = proto.upvalues.map((variable) => boxOf(b, variable));
  b.charge();
  b.chargeMemory(SIZES.function + SIZES.box * upvalues.length);
  const code = b.language.reusesClosures
    ? `${child}.closureOver([${upvalues.join()}])`
    : `new LuaFunction(${child}.entry,[${upvalues.join()}],${child})`;
  return b.place({ code, type: 'function' });
}
