import { SourceFile } from '../../../../core/cart/source';
import { createMachine } from '../../../../core/consoles/machines';
import { openCartText } from '../../../../core/consoles/registry';
import { NO_INPUT } from '../../../../core/machine/input';
import { MemoryHost } from '../../../../core/machine/memory-host';

export const PATH = '/game.rcn.json';

export const programOf = (text: string) => openCartText(new SourceFile(PATH, text), () => undefined);

/** Code, followed by lines of data such as `[map]` and `00: 01`. A short row is filled up with zeros. */
export const bin = (code: string, ...data: string[]) =>
  [code, ...['[raccoon 1]', ...data].map((line) => `// ${line}`), ''].join('\n');

/** A machine that has presented its first frame. `play` throws the cart's error. */
export function boot(text: string) {
  const { console, program } = programOf(text);
  const host = new MemoryHost();
  const machine = createMachine(console, program, { host, seed: 0 });
  const play = (frames = 1, buttons: number[] = []) => {
    for (const end = machine.frame + frames; machine.frame < end;) {
      const result = machine.run({ ...NO_INPUT, buttons });
      if (result.kind === 'error') throw result.error;
    }
  };
  /** The top left corner, with a dot for colour 0. */
  const corner = (width: number, height: number) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => {
        const color = (machine.ram[0x6000 + y * 64 + (x >> 1)] >> ((x & 1) * 4)) & 15;
        return color ? color.toString(16) : '.';
      }).join(''),
    ).join(' ');
  play();
  return { machine, host, play, corner };
}
