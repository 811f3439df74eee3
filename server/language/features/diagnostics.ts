import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Problem, UnreadableFile } from '../../../core/cart/problem';
import { SourceFile } from '../../../core/cart/source';
import { checkProgram } from '../../../core/check/check-program';
import type { Analysis } from '../analysis';
import type { Measures } from './budgets';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** What `cartwright check` would report, with the budgets that have been measured so far. */
export function problemsOf(analysis: Analysis, measures: Measures): readonly Problem[] {
  const { console, program, source } = analysis;
  if (!program) return analysis.syntax.errors.map((error) => source.problem(error, 'error', 'syntax', error.message));
  const budgets = console.budgets.flatMap((budget) => {
    const used = measures[budget.id];
    return used === undefined ? [] : [{ ...budget, measure: () => used }];
  });
  return checkProgram({ ...console, budgets }, program);
}

export function unreadableProblem({ file, reason }: UnreadableFile): Problem {
  return new SourceFile(file, '').problem({ start: 0, end: 0 }, 'error', 'unreadable', reason);
}

export function toDiagnostic({ line, column, endLine, endColumn, severity, code, message }: Problem): Diagnostic {
  return {
    range: { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } },
    severity: SEVERITIES[severity],
    source: 'cartwright',
    code,
    message,
  };
}
