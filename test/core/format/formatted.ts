import { expect } from 'vitest';
import { Source, SourceFile } from '../../../core/cart/source';
import { pico8 } from '../../../core/consoles/pico8/console';
import { changedCode } from '../../../core/format/change';
import { formatUnit } from '../../../core/format/format';
import { CartCode } from '../../../core/lua/analysis/cart-code';

/** Fails if the formatter declines, which would otherwise pass for code that was tidy already. */
export function formatted(text: string, console = pico8, indent?: string) {
  const source = Source.of(new SourceFile('code.lua', text));
  const code = new CartCode(console, [source]);
  const { changes, problems } = formatUnit(code, code.units[0], { indent });
  expect(problems).toEqual([]);
  return changedCode(source, changes);
}
