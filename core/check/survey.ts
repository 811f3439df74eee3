import { Attached } from '../code/attached';
import type { Unit } from '../lua/analysis/unit';
import type { Binary, Call, Expression, Local, Member, Node, NumberLiteral } from '../lua/syntax/ast';
import { walk } from '../lua/syntax/walk';

/** The parts of a chunk that the rules look at, gathered in one pass over its tree. */
interface Survey {
  readonly calls: readonly Call[];
  readonly locals: readonly Local[];
  readonly numbers: readonly NumberLiteral[];
  /** Each `name.key`, by its name. */
  readonly memberOf: ReadonlyMap<Expression, Member>;
  /** Names and members that are given a value. */
  readonly assigned: ReadonlySet<Expression>;
  /** The `a` of `a+=1`, which has to have a value already. */
  readonly updated: ReadonlySet<Expression>;
  /** Names and members of which the code asks whether they are nil. */
  readonly tested: ReadonlySet<Expression>;
}

const surveys = new Attached<Unit, Survey>();

export function surveyOf(unit: Unit): Survey {
  let survey = surveys.get(unit);
  if (!survey) surveys.set(unit, (survey = takeSurvey(unit.syntax.chunk)));
  return survey;
}

function takeSurvey(chunk: Node): Survey {
  const calls: Call[] = [];
  const locals: Local[] = [];
  const numbers: NumberLiteral[] = [];
  const memberOf = new Map<Expression, Member>();
  const [assigned, updated, tested] = [new Set<Expression>(), new Set<Expression>(), new Set<Expression>()];
  const test = (node: Expression): void => {
    if (node.kind === 'name' || node.kind === 'member') tested.add(node);
    else if (node.kind === 'parenthesized') test(node.inner);
    else if (node.kind === 'binary' && isLogical(node)) test(node.right);
  };

  walk(chunk, (node) => {
    if (node.kind === 'call') calls.push(node);
    else if (node.kind === 'local') locals.push(node);
    else if (node.kind === 'number') numbers.push(node);
    else if (node.kind === 'member' && node.object.kind === 'name') memberOf.set(node.object, node);
    else if (node.kind === 'assignment') for (const target of node.targets) assigned.add(target);
    else if (node.kind === 'functionDeclaration') assigned.add(node.target);
    else if (node.kind === 'compoundAssignment') updated.add(node.target);
    else if (node.kind === 'if') for (const { condition } of node.clauses) test(condition);
    else if (node.kind === 'while' || node.kind === 'repeat') test(node.condition);
    else if (node.kind === 'unary' && node.operator === 'not') test(node.operand);
    else if (node.kind === 'binary' && (isLogical(node) || node.right.kind === 'nil')) test(node.left);
  });
  return { calls, locals, numbers, memberOf, assigned, updated, tested };
}

function isLogical({ operator }: Binary): boolean {
  return operator === 'and' || operator === 'or';
}
