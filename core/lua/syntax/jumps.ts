import type { Block, Goto, Label, Statement } from './ast';
import type { SyntaxProblem } from './token';

/** Points each `goto` of one function at its label, and reports the jumps that Lua forbids. */
export function linkJumps(body: Block, errors: SyntaxProblem[]): void {
  const report = ({ start, end }: Statement, message: string): void => void errors.push({ start, end, message });

  /** Gives the jumps that found no label in `block`. */
  function visit(block: Block, inLoop: boolean, endsInCondition = false): Goto[] {
    const labels = new Map<string, number>();
    const jumps: { jump: Goto; from: number }[] = [];
    block.statements.forEach((statement, index) => {
      if (statement.kind === 'label') {
        if (labels.has(statement.name.name)) report(statement, `label '${statement.name.name}' already defined`);
        else labels.set(statement.name.name, index);
      }
      for (const jump of jumpsOutOf(statement, inLoop)) jumps.push({ jump, from: index });
    });

    const unlinked: Goto[] = [];
    for (const { jump, from } of jumps) {
      const to = labels.get(jump.label.name);
      if (to === undefined) {
        unlinked.push(jump);
        continue;
      }
      jump.target = block.statements[to] as Label;
      const atEnd = !endsInCondition && block.statements.slice(to).every(({ kind }) => kind === 'label');
      const skipped = atEnd ? undefined : firstLocal(block.statements.slice(from, to));
      if (skipped) report(jump, `<goto ${jump.label.name}> jumps into the scope of local '${skipped}'`);
    }
    return unlinked;
  }

  function jumpsOutOf(statement: Statement, inLoop: boolean): Goto[] {
    switch (statement.kind) {
      case 'goto':
        return [statement];
      case 'break':
        if (!inLoop) report(statement, '<break> not inside a loop');
        return [];
      case 'do':
        return visit(statement.body, inLoop);
      case 'if':
        return [...statement.clauses.map(({ body }) => body), statement.otherwise].flatMap((block) =>
          block ? visit(block, inLoop) : [],
        );
      case 'while':
      case 'repeat':
      case 'numericFor':
      case 'genericFor':
        return visit(statement.body, true, statement.kind === 'repeat');
      default:
        return [];
    }
  }

  for (const jump of visit(body, false))
    if (jump.label.name) report(jump, `no visible label '${jump.label.name}' for <goto>`);
}

function firstLocal(statements: readonly Statement[]): string | undefined {
  for (const statement of statements) {
    if (statement.kind === 'local') return statement.names[0].name;
    if (statement.kind === 'localFunction') return statement.name.name;
  }
  return undefined;
}
