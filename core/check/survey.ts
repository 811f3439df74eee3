import { Attached } from '../code/attached';
import type { Unit } from '../lua/analysis/unit';
import type { Binary, Call, Expression, Local, Member, Name, Node, NumberLiteral } from '../lua/syntax/ast';
import { walk } from '../lua/syntax/walk';

/** `name.key`. */
type NameMember = Member & { readonly object: Name };

/** The parts of a chunk that the rules look at, gathered in one pass over its tree. */
interface Survey {
  readonly calls: readonly Call[];
  readonly locals: readonly Local[];
  readonly numbers: readonly NumberLiteral[];
  readonly members: readonly NameMember[];
  /** Names and members that are given a value. */
  readonly assigned: readonly Expression[];
  /** The `a` of `a+=1`, which has to have a value already. */
  readonly updated: ReadonlySet<Expression>;
  /** Names and members of which the code asks whether they are nil. */
  readonly tested: ReadonlySet<Expression>;
}

const surveys = new Attached<Unit, Survey>();

export function surveyOf(unit: Unit): Survey {
  return surveys.of(unit, () => takeSurvey(unit.syntax.chunk));
}

function takeSurvey(chunk: Node): Survey {
  const calls: Call[] = [];
  const locals: Local[] = [];
  const numbers: NumberLiteral[] = [];
  const members: NameMember[] = [];
  const assigned: Expression[] = [];
  const [updated, tested] = [new Set<Expression>(), new Set<Expression>()];
  const test = (node: Expression): void => {
    if (node.kind === 'name' || node.kind === 'member') tested.add(node);
    else if (node.kind === 'parenthesized') test(node.inner);
    else if (node.kind === 'binary' && isLogical(node)) test(node.right);
  };

  walk(chunk, (node) => {
    switch (node.kind) {
      case 'name':
        break;
      case 'member':
        if (node.object.kind === 'name') members.push(node as NameMember);
        break;
      case 'number':
        numbers.push(node);
        break;
      case 'binary':
        if (isLogical(node) || node.right.kind === 'nil') test(node.left);
        break;
      case 'call':
        calls.push(node);
        break;
      case 'local':
        locals.push(node);
        break;
      case 'assignment':
        for (const target of node.targets) assigned.push(target);
        break;
      case 'functionDeclaration':
        assigned.push(node.target);
        break;
      case 'compoundAssignment':
        if (node.target.kind === 'name') updated.add(node.target);
        break;
      case 'if':
        for (const { condition } of node.clauses) test(condition);
        break;
      case 'while':
      case 'repeat':
        test(node.condition);
        break;
      case 'unary':
        if (node.operator === 'not') test(node.operand);
    }
  });
  return { calls, locals, numbers, members, assigned, updated, tested };
}

function isLogical({ operator }: Binary): boolean {
  return operator === 'and' || operator === 'or';
}
