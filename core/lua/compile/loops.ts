import type { Variable } from '../analysis/scopes';
import type { GenericFor, Identifier, NumericFor, Repeat, While } from '../syntax/ast';
import type { Builder } from './builder';
import { emitCall } from './calls';
import { jumpIf } from './conditions';
import { lowerInto, lowerSteady, unpack } from './expressions';
import type { Operand } from './operand';
import { lowerStatements } from './statements';

/** `turn` lowers one round, and is given the label that ends the loop. */
function lowerLoop(b: Builder, offset: number, turn: (exit: string) => void): void {
  const outer = b.loopExit;
  b.block((exit) => {
    b.loopExit = exit;
    b.loop(() => {
      b.scoped(() => turn(exit));
      b.charge();
      b.checkBudget(offset);
    });
  });
  b.loopExit = outer;
}

export function lowerWhile(b: Builder, node: While): void {
  lowerLoop(b, node.start, (exit) => {
    b.stopBefore(node);
    jumpIf(b, node.condition, false, exit);
    lowerStatements(b, node.body);
  });
}

export function lowerRepeat(b: Builder, node: Repeat): void {
  lowerLoop(b, node.start, (exit) => {
    lowerStatements(b, node.body);
    b.stopBefore(node.condition);
    jumpIf(b, node.condition, true, exit);
  });
}

function variableOf(b: Builder, name: Identifier): Variable {
  return b.chunk.scopes.variableOf.get(name) as Variable;
}

/** The counter is a JS number that does not wrap, so a loop up to the largest number ends. */
export function lowerNumericFor(b: Builder, node: NumericFor): void {
  const { numberCode } = b.language;
  const [from, to] = lowerInto(b, [node.from, node.to], 2);
  const base = b.top;
  const written = node.step ? lowerSteady(b, node.step) : numberCode.literal('1', false);
  const step = b.place(written, base);
  const form = b.place({ code: '0' }).code;
  const tests = numberCode.loopTests(from, to, written.isConstant ? written : step);
  if (tests.length > 0) {
    const range = `v=numbers.loopRange(${from.code},${to.code},${step.code});`;
    const stores = [from.code, to.code, step.code, form].map((register, index) => `${register}=v[${index}];`);
    b.site({ offset: node.start }, (reach) => `if(!(${tests.join('&&')})){${reach};${range}${stores.join('')}}`);
  }

  const [up, down] = [`${from.code}<=${to.code}`, `${from.code}>=${to.code}`];
  const goesOn = written.number === undefined ? `${step.code}>0?${up}:${down}` : written.number > 0 ? up : down;
  const increment = written.number === undefined || numberCode.hasBoxes ? step.code : written.code;
  b.charge();
  lowerLoop(b, node.start, (exit) => {
    b.jump(exit, `!(${goesOn})`);
    b.scoped(() => {
      const { type } = b.place(numberCode.loopValue(from.code, form));
      b.declare(variableOf(b, node.name), b.top - 1, type);
      lowerStatements(b, node.body);
    });
    b.stopBefore(node.body);
    b.emit(`${from.code}+=${increment};`);
  });
}

export function lowerGenericFor(b: Builder, node: GenericFor): void {
  const callee = b.top;
  const [iterator, state, control] = lowerInto(b, node.values, 3);
  const usesCursor = mayTraverse(node);
  if (usesCursor) {
    const isTraversal = `${iterator.code}===vm.next&&${state.code} instanceof Table&&${control.code}===undefined`;
    b.emit(`if(${isTraversal})${control.code}=new Cursor(${state.code});`);
  }

  b.charge();
  lowerLoop(b, node.start, (exit) => {
    const base = b.top;
    const callIterator = (): void => {
      const origins = [{ kind: 'for iterator', name: 'for iterator' } as const];
      emitCall(b, `${iterator.code}.call(${state.code},${control.code})`, { offset: node.start, origins, callee });
      const [key] = unpack(b, base, node.names.length);
      b.jump(exit, `${key.code}===undefined`);
      b.emit(`${control.code}=${key.code};`);
    };
    if (!usesCursor) callIterator();
    else {
      b.block((fetched) => {
        b.when(`${control.code} instanceof Cursor`, () => advanceCursor(b, control, node.names.length, exit, fetched));
        callIterator();
      });
    }
    b.scoped(() => {
      node.names.forEach((name, index) => b.declare(variableOf(b, name), base + index));
      lowerStatements(b, node.body);
    });
    b.stopBefore(node.body);
  });
}

/** Whether the loop looks like `in pairs(t)` or `in next,t`; what the names mean is only known when it runs. */
function mayTraverse({ values: [value] }: GenericFor): boolean {
  const name = value.kind === 'call' ? value.callee : value;
  return name.kind === 'name' && (name.name === 'pairs' || name.name === 'next');
}

function advanceCursor(b: Builder, cursor: Operand, count: number, exit: string, fetched: string): void {
  b.charge();
  b.jump(exit, `!${cursor.code}.advance()`);
  const parts = [`${cursor.code}.key`, `${cursor.code}.value`];
  for (let index = 0; index < count; index++) b.place({ code: parts.at(index) ?? 'undefined' });
  b.jump(fetched);
}
