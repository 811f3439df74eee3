import type { Faults } from '../code/code';
import type { CartCode } from '../lua/analysis/cart-code';
import { Damage } from './damage';
import { DefinedGlobals } from './defined-globals';
import { argumentCounts } from './rules/argument-counts';
import { numberRanges } from './rules/number-ranges';
import { undefinedNames } from './rules/undefined-names';
import { unusedLocals } from './rules/unused-locals';

export function checkLua(code: CartCode, globals: readonly string[]): Faults[] {
  const defined = new DefinedGlobals(code, globals);
  const damage = new Damage(code);
  return code.units.map((unit) => ({
    source: unit.source,
    errors: unit.syntax.errors,
    findings: [
      ...undefinedNames(code, unit, defined),
      ...unusedLocals(unit, defined.isComplete),
      ...argumentCounts(code, unit),
      ...numberRanges(code, unit),
    ].filter((finding) => !damage.explains(unit, finding)),
  }));
}
