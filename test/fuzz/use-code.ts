import type { SourceFile } from '../../core/cart/source';
import { checkProgram } from '../../core/check/check-program';
import { codeOf } from '../../core/code/code-of';
import { createMachine } from '../../core/consoles/machines';
import { openCartText } from '../../core/consoles/registry';
import { minify } from '../../core/export/minify/minify';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';

/** Checks and formats a cart's code, and if it compiles, runs it for a moment and minifies it. */
export function useCode(file: SourceFile): void {
  const { console, program } = openCartText(file, () => undefined);
  checkProgram(console, program, { measures: {} });
  codeOf(console, program).chunks[0].format?.({});
  const machine = createMachine(console, program, {
    host: new MemoryHost(),
    seed: 0,
    debug: file.text.length % 2 === 0,
  });
  // JavaScript that is busy starts over with twice the time, so a sample that loops for ever would only seem slow.
  const goesOn = (kind: string) => kind !== 'busy' || program.cart.language === 'Lua';
  for (let turn = 0; turn < 3 && goesOn(machine.run(NO_INPUT).kind); turn++);
  minify(program.source.text, program.cart.language, console);
}
