import type { Problem } from '../cart/problem';
import type { Code } from '../code/code';
import type { Finding } from './finding';
import { Switches } from './switches';

export interface CheckSettings {
  /** Codes that are not reported. Errors always are. */
  readonly disabled?: readonly string[];
  /** Globals that count as defined. */
  readonly globals?: readonly string[];
}

/** A problem, with the finding behind it if it is about a chunk's code. */
export interface CodeProblem extends Problem {
  readonly cause?: Finding;
}

/** The syntax errors and findings of a cart's code, and `others`, without those that are switched off. */
export function checkCode(code: Code, settings: CheckSettings = {}, others: readonly Problem[] = []): CodeProblem[] {
  const switches = new Switches(code.chunks);
  const problems = code
    .check([...(settings.globals ?? []), ...switches.globals])
    .flatMap(({ source, errors, findings }): CodeProblem[] => [
      ...errors.map((error) => source.problem(error, 'error', 'syntax', error.message)),
      ...findings.map((cause) => ({ ...source.problem(cause, cause.severity, cause.code, cause.message), cause })),
    ]);
  const isOff = (problem: Problem): boolean => settings.disabled?.includes(problem.code) || switches.silence(problem);
  return [...others, ...problems].filter((problem) => problem.severity === 'error' || !isOff(problem));
}
