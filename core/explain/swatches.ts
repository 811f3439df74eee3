import type { Chunk, Code, WrittenValue } from '../code/code';
import { colorOf, isColor, nearestValue } from './colors';
import { subjectOf } from './value';

export interface Swatch extends WrittenValue {
  readonly rgb: number;
}

/** The colours that are written as numbers. A name or a sum gets none, since picking a colour would replace it. */
export function swatchesIn(code: Code, chunk: Chunk): Swatch[] {
  const subject = subjectOf(code);
  return chunk.givenValues().flatMap((given) => {
    const color = isColor(given.parameter) && given.isLiteral && colorOf(subject, given);
    return color ? [{ ...given, rgb: color.rgb }] : [];
  });
}

/** The text for a swatch once a colour is picked for it, in the base that it was written in. */
export function recolored(code: Code, chunk: Chunk, swatch: Swatch, rgb: number): string {
  const written = chunk.source.text.slice(swatch.node.start, swatch.node.end);
  const value = nearestValue(subjectOf(code), swatch, rgb);
  if (value === swatch.value) return written;
  const [, prefix, digits] = /^(0[xb])([\da-f]*)/i.exec(written) ?? [];
  if (!prefix) return String(value);
  const [whole, ...fraction] = value.toString(/x/i.test(prefix) ? 16 : 2).split('.');
  return prefix + [whole.padStart(digits.length, '0'), ...fraction].join('.');
}
