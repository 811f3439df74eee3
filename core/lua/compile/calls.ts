import type { Call, Expression } from '../syntax/ast';
import { read } from './access';
import type { Builder, SiteFacts } from './builder';
import { lowerExpression, lowerObject, lowerSteady, lowerValues, spread } from './expressions';
import { NIL, type Operand, stringOperand } from './operand';

/** How many of a call's results are used. With `all` and `tail`, the operand holds a `Result`. */
type Wanted = 'none' | 'one' | 'all' | 'tail';

export function lowerCall(b: Builder, node: Call, wanted: Wanted): Operand {
  const base = b.top;
  const { callee, receiver } = lowerCallee(b, node);
  const invocation = lowerArguments(b, callee.code, receiver, node.args);
  const facts = { offset: node.start, origins: [callee.origin], callee: base, isTail: wanted === 'tail' };
  const isOpen = node.args.at(-1)?.kind === 'call' || node.args.at(-1)?.kind === 'vararg';
  emitCall(b, invocation, { ...facts, argumentCount: isOpen ? undefined : receiver.length + node.args.length });

  b.top = base;
  const result = wanted === 'none' ? NIL : b.place({ code: wanted === 'one' ? 'isList(v)?v[0]:v' : 'v' });
  b.stopAfterWrite(node.start, true);
  return result;
}

/** Leaves the result in `v`. What cannot be called throws a `TypeError`, which the VM explains from the site. */
export function emitCall(b: Builder, invocation: string, facts: SiteFacts): void {
  b.makesCalls = true;
  b.charge();
  b.pay();
  b.site(facts, (reach) => `${reach};if((v=${invocation})===SUSPENDED)break run;`, 'v=result;');
}

/** Puts the function into the next register. */
function lowerCallee(b: Builder, { callee, method }: Call): { callee: Operand; receiver: Operand[] } {
  const base = b.top;
  if (!method) {
    const operand = lowerExpression(b, callee);
    b.chargeCopy(operand);
    return { callee: b.place(operand, base), receiver: [] };
  }
  const object = b.place(lowerObject(b, callee), base + 1);
  const origin = { kind: 'method', name: method.name } as const;
  const found = read(
    b,
    { object, key: stringOperand(method.name), offset: method.start, origin, isInherited: true },
    base,
  );
  b.top = base + 2;
  return { callee: found, receiver: [object] };
}

function lowerArguments(b: Builder, callee: string, receiver: Operand[], args: readonly Expression[]): string {
  const last = args.at(-1);
  if (last?.kind !== 'call') {
    const { fixed, rest } = lowerValues(b, args);
    return `${callee}.call(${spread({ fixed: [...receiver, ...fixed], rest })})`;
  }
  // A call as the last argument nearly always gives one value, which needs no array.
  const fixed = [...receiver, ...args.slice(0, -1).map((arg) => lowerSteady(b, arg))];
  const result = lowerCall(b, last, 'all');
  const withMany = `${callee}.call(${spread({ fixed, rest: result.code })})`;
  return `isList(${result.code})?${withMany}:${callee}.call(${spread({ fixed: [...fixed, result] })})`;
}
