import { replace, type TextEdit } from '../../cart/edits';
import type { Variable } from '../../lua/analysis/scopes';
import type { Unit } from '../../lua/analysis/unit';
import type { Expression, Identifier, Local, Statement } from '../../lua/syntax/ast';
import { walk } from '../../lua/syntax/walk';
import type { Finding, Fix } from '../finding';
import { isPure } from '../purity';
import { surveyOf } from '../survey';

/** `isWhole` is false for a file whose top-level locals may be used by code that we do not have. */
export function unusedLocals(unit: Unit, isWhole: boolean): Finding[] {
  const { variables, variableOf, writes } = unit.scopes;
  const { updated, locals } = surveyOf(unit);
  const isRead = (variable: Variable | undefined): boolean =>
    variable?.references.some((node) => !writes.has(node) || updated.has(node)) === true;
  const unused = variables.filter(
    (variable) =>
      (variable.kind === 'local' || variable.kind === 'function') &&
      !/^_|^$/.test(variable.name) &&
      !isRead(variable) &&
      (isWhole || variable.owner !== unit.syntax.chunk),
  );
  if (unused.length === 0) return [];

  const statementOf = new Map(locals.flatMap((local) => local.names.map((name) => [name, local] as const)));
  return unused.flatMap((variable): Finding[] => {
    const name = variable.declaration as Identifier;
    const local = statementOf.get(name);
    // In `local a,b=f()`, there is no way to `b` but past `a`.
    if (
      local &&
      takesResult(local, name) &&
      local.names.slice(local.names.indexOf(name)).some((later) => isRead(variableOf.get(later)))
    )
      return [];
    const written = unit.source.text.slice(name.start, name.end);
    const message = `'${written}' is ${variable.isAssigned ? 'set but never read' : 'never used'}`;
    const fixes = (): Fix[] => fixesFor(unit, variable, local, written);
    return [{ start: name.start, end: name.end, severity: 'info', code: 'unused-local', message, fixes }];
  });
}

function takesResult({ names, values }: Local, name: Identifier): boolean {
  const last = values.at(-1);
  return (last?.kind === 'call' || last?.kind === 'vararg') && names.indexOf(name) >= values.length - 1;
}

function fixesFor(unit: Unit, variable: Variable, local: Local | undefined, written: string): Fix[] {
  const name = variable.declaration as Identifier;
  const marks = [name, ...variable.references].map(({ start }) => ({ start, end: start, text: '_' }));
  const isTaken = [...unit.scopes.environmentOf.keys(), ...unit.scopes.variables].some(
    (other) => other.name === `_${name.name}`,
  );
  const rename = isTaken ? [] : [{ title: `Rename to _${written}`, edits: marks }];
  const edits = variable.isAssigned ? undefined : removal(unit, name, local);
  return edits ? [{ title: `Remove ${written}`, edits, isPreferred: true }, ...rename] : rename;
}

/** Nothing that has an effect is removed. */
function removal(unit: Unit, name: Identifier, local: Local | undefined): TextEdit[] | undefined {
  const statement = local ?? functionNamed(unit, name);
  if (!local || local.names.length === 1) {
    return statement && (!local || local.values.every(isPure)) ? wholeLines(unit.source.text, statement) : undefined;
  }
  const { names, values } = local;
  const index = names.indexOf(name);
  if (index >= values.length)
    return index === names.length - 1 || !takesResult(local, name) ? [without(names, index)] : undefined;
  if (values.length !== names.length || !isPure(values[index])) return undefined;
  return [without(names, index), without(values, index)];
}

function functionNamed({ syntax }: Unit, name: Identifier): Statement | undefined {
  let found: Statement | undefined;
  walk(syntax.chunk, (node) => {
    if (node.kind === 'localFunction' && node.name === name) found = node;
    return node.start <= name.start && name.end <= node.end;
  });
  return found;
}

/** Drops an item of a list with its comma. */
function without(list: readonly (Identifier | Expression)[], index: number): TextEdit {
  const { start, end } = list[index];
  return index + 1 < list.length
    ? replace({ start, end: list[index + 1].start }, '')
    : replace({ start: list[index - 1].end, end }, '');
}

/** Only a statement that has its lines to itself: beside others, it may be the body of a shorthand `if`. */
function wholeLines(text: string, { start, end }: Statement): TextEdit[] | undefined {
  const lineStart = text.lastIndexOf('\n', start) + 1;
  if (text.slice(lineStart, start).trim() !== '') return undefined;
  const rest = /^[ \t]*;?[ \t]*(\r?\n)?/.exec(text.slice(end)) as RegExpExecArray;
  return [replace({ start: rest[1] ? lineStart : start, end: end + rest[0].length }, '')];
}
