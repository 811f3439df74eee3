import { applyEdits, replace } from '../../../../core/cart/edits';
import { SourceFile } from '../../../../core/cart/source';
import { codeOf } from '../../../../core/code/code-of';
import { createMachine } from '../../../../core/consoles/machines';
import { openCartText } from '../../../../core/consoles/registry';
import { NO_INPUT } from '../../../../core/machine/input';
import { MemoryHost } from '../../../../core/machine/memory-host';

export const BIN = 'a.rcn.json';

/** Reads code as a cart, by default TIC-80's. `‸` marks the cursor. */
export function read(marked: string, path = 'a.js') {
  const text = marked.replace('‸', '');
  const { console, program } = openCartText(new SourceFile(path, text), () => undefined);
  const code = codeOf(console, program);
  const [chunk] = code.chunks;
  const bracket = (spans: readonly { start: number; end: number }[]) =>
    applyEdits(
      text,
      spans.map((span) => replace(span, `«${text.slice(span.start, span.end)}»`)),
    );
  return { text, console, program, code, chunk, offset: marked.indexOf('‸'), bracket };
}

/** What a TIC-80 cart traces. Every button is down on odd frames. Throws its error, if it has one. */
export function traced(text: string, frames = 1) {
  const { console, program } = read(text);
  const host = new MemoryHost();
  const machine = createMachine(console, program, { host, seed: 0 });
  while (machine.frame < frames) {
    const result = machine.run({ ...NO_INPUT, buttons: [machine.frame % 2 ? 255 : 0] });
    if (result.kind === 'error') throw result.error;
    if (result.kind === 'ended') break;
  }
  return host.lines;
}
