import type { Span } from '../cart/source';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import { WORDS } from './defined-globals';
import type { Finding } from './finding';

/** Tells the findings that may be mere consequences of a syntax error. */
export class Damage {
  /** The starts of the lines with a fault, by chunk. */
  private readonly lines = new Map<Unit, Set<number>>();
  /** Names whose declaration or use may have been misread. */
  private readonly names = new Set<string>();

  constructor({ units }: CartCode) {
    for (const unit of units.filter(({ syntax }) => syntax.faults.length > 0)) {
      const lines = new Set<number>();
      this.lines.set(unit, lines);
      let covered = 0;
      for (const fault of unit.syntax.faults.toSorted((a, b) => a.start - b.start)) {
        if (fault.end <= covered) continue;
        const { start, end } = linesAround(unit.source.text, fault);
        covered = end;
        lines.add(start);
        for (const word of unit.source.text.slice(start, end).match(WORDS) ?? []) this.names.add(word);
      }
      // A block that ends too soon turns the later uses of its locals into globals.
      const globals = new Set(Array.from(unit.scopes.environmentOf.keys(), ({ name }) => name));
      for (const { name } of unit.scopes.variables) if (globals.has(name)) this.names.add(unit.dialect.fromBytes(name));
    }
  }

  explains(unit: Unit, finding: Finding): boolean {
    if (this.lines.size === 0) return false;
    const { text } = unit.source;
    if (this.lines.get(unit)?.has(linesAround(text, finding).start)) return true;
    const isAboutName = finding.code === 'undefined-global' || finding.code === 'unused-local';
    return isAboutName && this.names.has(text.slice(finding.start, finding.end));
  }
}

function linesAround(text: string, { start, end }: Span): Span {
  const lineEnd = text.indexOf('\n', end);
  return { start: text.lastIndexOf('\n', start - 1) + 1, end: lineEnd < 0 ? text.length : lineEnd };
}
