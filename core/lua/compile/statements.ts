import { MAX_DEPTH } from '../runtime/vm';
import type { Block, If, Return, Statement } from '../syntax/ast';
import {
  lowerAssignment,
  lowerCompoundAssignment,
  lowerLocal,
  lowerLocalFunction,
  lowerParameters,
} from './assignments';
import { Builder, type Lowered } from './builder';
import { lowerCall } from './calls';
import { jumpIf } from './conditions';
import { lowerValues, spread } from './expressions';
import { lowerGoto, lowerLabelled } from './labels';
import { lowerGenericFor, lowerNumericFor, lowerRepeat, lowerWhile } from './loops';
import type { Proto } from './proto';

export function lowerFunction(proto: Proto): Lowered {
  const { node } = proto;
  const b = new Builder(proto);
  lowerParameters(b, node.parameters);
  const entry = b.steps.length;
  b.checkpoint(node.start, `--vm.budget<0||vm.depth>${MAX_DEPTH}`);

  lowerStatements(b, node.body);
  b.stopBefore(node.body);
  leave(b, 'NO_VALUES');
  // Only a function that calls others can be part of a recursion.
  if (!b.makesCalls) b.steps.splice(entry, 1);
  return b;
}

/** Leaves the block's locals in scope, for what follows it in its statement. */
export function lowerStatements(b: Builder, block: Block): void {
  const lower = (statement: Statement): void => lowerStatement(b, statement);
  if (block.statements.some(({ kind }) => kind === 'label')) lowerLabelled(b, block, lower);
  else block.statements.forEach(lower);
}

function lowerStatement(b: Builder, node: Statement): void {
  if (node.kind !== 'while') b.stopBefore(node);
  if (node.kind === 'local') lowerLocal(b, node);
  else if (node.kind === 'localFunction') lowerLocalFunction(b, node);
  else if (node.kind === 'if') b.emit(b.tidily(() => lowerIf(b, node)));
  else b.scoped(() => lowerAction(b, node));
}

function lowerAction(b: Builder, node: Exclude<Statement, { kind: 'local' | 'localFunction' | 'if' }>): void {
  switch (node.kind) {
    case 'assignment':
      return lowerAssignment(b, node.targets, node.values);
    case 'functionDeclaration':
      return lowerAssignment(b, [node.target], [node.value]);
    case 'compoundAssignment':
      return lowerCompoundAssignment(b, node);
    case 'expression':
      return void (node.expression.kind === 'call' && lowerCall(b, node.expression, 'none'));
    case 'do':
      return lowerStatements(b, node.body);
    case 'while':
      return lowerWhile(b, node);
    case 'repeat':
      return lowerRepeat(b, node);
    case 'numericFor':
      return lowerNumericFor(b, node);
    case 'genericFor':
      return lowerGenericFor(b, node);
    case 'return':
      return lowerReturn(b, node);
    case 'break':
      b.charge();
      return b.jump(b.loopExit);
    case 'goto':
      return lowerGoto(b, node);
    case 'label':
  }
}

/** The clauses lie side by side rather than nested, so a chain of any length is fine. */
function lowerIf(b: Builder, { clauses, otherwise }: If): void {
  b.block((done) => {
    clauses.forEach(({ condition, body }, index) => {
      const isLast = index === clauses.length - 1 && !otherwise;
      const lowerClause = (next: string): void => {
        if (index > 0) b.stopBefore(condition);
        jumpIf(b, condition, false, next);
        b.scoped(() => lowerStatements(b, body));
        if (isLast) return;
        b.charge();
        b.jump(done);
      };
      if (isLast) lowerClause(done);
      else b.block(lowerClause);
    });
    if (otherwise) b.scoped(() => lowerStatements(b, otherwise));
  });
}

function lowerReturn(b: Builder, { values }: Return): void {
  const [only] = values;
  if (values.length === 1 && only.kind === 'call') return leave(b, lowerCall(b, only, 'tail').code);
  const { fixed, rest } = lowerValues(b, values);
  if (fixed.length === 0) leave(b, rest ?? 'NO_VALUES');
  else leave(b, fixed.length === 1 && !rest ? fixed[0].code : `[${spread({ fixed, rest })}]`);
}

function leave(b: Builder, value: string): void {
  b.charge();
  b.pay();
  b.emit({ kind: 'return', value });
}
