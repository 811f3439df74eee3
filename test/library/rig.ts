import { existsSync, readFileSync } from 'node:fs';
import { SourceFile } from '../../core/cart/source';
import { createMachine } from '../../core/consoles/machines';
import { openCartText } from '../../core/consoles/registry';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';

export const TARGETS = ['pico8', 'tic80'] as const;
type Target = (typeof TARGETS)[number];

/** `say(...)` reports its arguments as one line. Numbers have at most two decimals, so both consoles agree. */
const SAY = `
function say(...)
 local line,values="",{...}
 for i=1,select("#",...) do line=line..(i>1 and "\\t" or "")..tostring(values[i]) end
 report(line)
end
`;

const CARTS = {
  pico8: (code: string) =>
    new SourceFile(
      'rig.p8',
      `pico-8 cartridge\nversion 42\n__lua__\nlocal report=printh${SAY}${code}\nfunction _update60() if (frame) frame()\nend\n`,
    ),
  tic80: (code: string) =>
    new SourceFile('rig.lua', `local report=trace${SAY}${code}\nfunction TIC() if frame then frame() end end\n`),
};

export function partSource(name: string, target: Target) {
  const own = `library/${target}/${name}.lua`;
  return readFileSync(existsSync(own) ? own : `library/${name}.lua`, 'utf8');
}

function plain(value: string) {
  if (/^-?\d+\.\d+(e-\d+)?$/.test(value)) return `${Math.round(Number(value) * 100) / 100}`;
  return value === '[nil]' ? 'nil' : value;
}

/** A cart made of parts and some code. Its top level runs in the first frame, and `frame()`, if any, in each. */
export class Rig {
  readonly console;
  readonly machine;

  constructor(
    target: Target,
    parts: string | readonly string[],
    code: string,
    readonly host = new MemoryHost(),
  ) {
    const sources = [parts].flat().map((name) => partSource(name, target));
    const { console, program } = openCartText(CARTS[target]([...sources, code].join('\n')), () => undefined);
    this.console = console;
    this.machine = createMachine(console, program, { host, seed: 0 });
  }

  /** All that was said so far, with a space between values. */
  get lines() {
    return this.host.lines.map((line) => line.split('\t').map(plain).join(' '));
  }

  /** Runs frames with buttons held, named as in a recording. `confirm` and `cancel` are buttons 4 and 5. */
  play(frames = 1, ...buttons: string[]) {
    const names = this.console.buttons.map(({ name }) => name.toLowerCase());
    const mask = buttons.reduce((bits, name) => {
      const bit = { confirm: 4, cancel: 5 }[name] ?? names.indexOf(name);
      if (bit < 0) throw new Error(`${this.console.name} has no button "${name}".`);
      return bits | (1 << bit);
    }, 0);
    for (const end = this.machine.frame + frames; this.machine.frame < end;) {
      const result = this.machine.run({ ...NO_INPUT, buttons: [mask] });
      if (result.kind === 'error') throw result.error;
      if (result.kind === 'ended') throw new Error('The cart ended.');
    }
    return this;
  }

  /** The last frame, as rows of palette numbers. */
  get screen() {
    const { screen, palette } = this.console;
    const rgba = Buffer.alloc(screen.width * screen.height * 4);
    this.machine.render(rgba);
    return Array.from({ length: screen.height }, (_, y) =>
      Array.from({ length: screen.width }, (_, x) => palette.indexOf(rgba.readUIntBE((y * screen.width + x) * 4, 3))),
    );
  }
}

/** What `code` says within so many frames. */
export function run(target: Target, parts: string | readonly string[], code: string, frames = 1) {
  return new Rig(target, parts, code).play(frames).lines;
}
