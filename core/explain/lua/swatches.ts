import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Expression } from '../../lua/syntax/ast';
import { walk } from '../../lua/syntax/walk';
import { colorOf, isColor, nearestValue } from '../colors';
import { type Argument, argumentsOf, subjectOf } from './arguments';

export interface Swatch extends Argument {
  readonly rgb: number;
}

/** The colours that are written as numbers. A name or a sum gets none, since picking a colour would replace it. */
export function swatchesIn(code: CartCode, unit: Unit): Swatch[] {
  const subject = subjectOf(code);
  const swatches: Swatch[] = [];
  walk(unit.syntax.chunk, (node) => {
    if (node.kind !== 'call') return;
    for (const argument of argumentsOf(code, unit, node)) {
      const color = isColor(argument.parameter) && isLiteral(argument.node) && colorOf(subject, argument);
      if (color) swatches.push({ ...argument, rgb: color.rgb });
    }
  });
  return swatches;
}

/** The text for a swatch once a colour is picked for it, in the base that it was written in. */
export function recolored(code: CartCode, unit: Unit, swatch: Swatch, rgb: number): string {
  const written = unit.source.text.slice(swatch.node.start, swatch.node.end);
  const value = nearestValue(subjectOf(code), swatch, rgb);
  if (value === swatch.value) return written;
  const [, prefix, digits] = /^(0[xb])([\da-f]*)/i.exec(written) ?? [];
  if (!prefix) return String(value);
  const [whole, ...fraction] = value.toString(/x/i.test(prefix) ? 16 : 2).split('.');
  return prefix + [whole.padStart(digits.length, '0'), ...fraction].join('.');
}

function isLiteral(node: Expression): boolean {
  return (node.kind === 'unary' ? node.operand : node).kind === 'number';
}
