import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver';
import type { Problem, UnreadableFile } from '../../../core/cart/problem';
import { SourceFile } from '../../../core/cart/source';
import { checkCode, type CheckSettings, type CodeProblem } from '../../../core/check/check-code';
import { checkProgram } from '../../../core/check/check-program';
import type { Code } from '../../../core/code/code';
import type { Measures } from './budgets';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** What `cartwright check` would report, with the budgets that have been measured so far. */
export function problemsOf(code: Code, settings: CheckSettings, measures: Measures): readonly CodeProblem[] {
  return code.program ? checkProgram(code.console, code.program, { ...settings, measures }) : checkCode(code, settings);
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
    tags: code === 'unused-local' ? [DiagnosticTag.Unnecessary] : undefined,
  };
}
