import type { Problem } from '../cart/problem';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import { Damage } from './damage';
import { DefinedGlobals } from './defined-globals';
import type { Finding } from './finding';
import { argumentCounts } from './rules/argument-counts';
import { numberRanges } from './rules/number-ranges';
import { undefinedNames } from './rules/undefined-names';
import { unusedLocals } from './rules/unused-locals';
import { Switches } from './switches';

export interface CheckSettings {
  /** Codes that are not reported. Errors always are. */
  readonly disabled?: readonly string[];
  /** Globals that count as defined. */
  readonly globals?: readonly string[];
}

/** A problem, with the finding behind it if it is about a chunk's code. */
export interface CodeProblem extends Problem {
  readonly cause?: { readonly unit: Unit; readonly finding: Finding };
}

/** The syntax errors and findings of a cart's Lua, and `others`, without those that are switched off. */
export function checkCode(
  code: CartCode,
  settings: CheckSettings = {},
  others: readonly Problem[] = [],
): CodeProblem[] {
  const switches = new Switches(code.units);
  const defined = new DefinedGlobals(code, [...(settings.globals ?? []), ...switches.globals]);
  const damage = new Damage(code);
  const problems = code.units.flatMap((unit): CodeProblem[] => {
    const { source, syntax } = unit;
    const findings = [
      ...undefinedNames(code, unit, defined),
      ...unusedLocals(unit, defined.isComplete),
      ...argumentCounts(code, unit),
      ...numberRanges(code, unit),
    ];
    return [
      ...syntax.errors.map((error) => source.problem(error, 'error', 'syntax', error.message)),
      ...findings
        .filter((finding) => !damage.explains(unit, finding))
        .map((finding) => ({
          ...source.problem(finding, finding.severity, finding.code, finding.message),
          cause: { unit, finding },
        })),
    ];
  });
  const isOff = (problem: Problem): boolean => settings.disabled?.includes(problem.code) || switches.silence(problem);
  return [...others, ...problems].filter((problem) => problem.severity === 'error' || !isOff(problem));
}
