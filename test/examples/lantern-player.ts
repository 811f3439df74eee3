import { readFileSync } from 'node:fs';
import { SourceFile } from '../../core/cart/source';
import { createMachine } from '../../core/consoles/machines';
import { openCartText } from '../../core/consoles/registry';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';

export const CART = 'examples/lantern/lantern.p8';
export const [LEFT, RIGHT, UP, DOWN, , X] = [0, 1, 2, 3, 4, 5].map((bit) => 1 << bit);

/** Added to the cart's code: reports after each frame what a person would read off the screen. */
const REPORT = `
local draw=_draw
function _draw()
  draw()
  local threat=999
  for ghost in all(ghosts) do threat=min(threat,distance(ghost,hero)) end
  local line=mode.." "..hero.x.." "..hero.y.." "..threat
  for lamp in all(lamps) do
    if (not lamp.glow) line..=" "..lamp.y\\8*128+lamp.x\\8
  end
  printh(line)
end
`;

/** A run of the example game. */
export class Lantern {
  readonly machine;
  mode = '';
  x = 0;
  y = 0;
  /** How far off the nearest ghost is. */
  threat = Infinity;
  /** Map cells, as offsets into the map. */
  darkLamps: number[] = [];
  peakCpu = 0;
  peakSound = 0;

  constructor(
    seed: number,
    readonly host = new MemoryHost(),
  ) {
    const text = readFileSync(CART, 'utf8').replace('__gfx__', `${REPORT}__gfx__`);
    const { console, program } = openCartText(new SourceFile(CART, text), (path) => readFileSync(path));
    this.machine = createMachine(console, program, { host, seed });
    this.hold(0, 2);
  }

  hold(buttons: number, frames = 1) {
    const { machine } = this;
    for (const end = machine.frame + frames; machine.frame < end;) {
      const result = machine.run({ ...NO_INPUT, buttons: [buttons] });
      if (result.kind === 'error') throw result.error;
      if (result.kind === 'ended') throw new Error('The game ended by itself.');
      this.peakCpu = Math.max(this.peakCpu, machine.cpu ?? 0);
      this.peakSound = Math.max(this.peakSound, ...machine.samples);
    }
    const [mode, ...numbers] = this.host.lines.at(-1)!.split(' ');
    this.mode = mode;
    [this.x, this.y, this.threat, ...this.darkLamps] = numbers.map(Number);
  }

  /** Plays one frame: heads for the nearest dark lamp, and flares at a ghost that comes close. */
  playWell() {
    const cell = this.nextCell();
    const [dx, dy] = [(cell % 128) * 8 + 4 - this.x, (cell >> 7) * 8 + 4 - this.y];
    const along = (gap: number, back: number, forth: number) => (gap < -1 ? back : gap > 1 ? forth : 0);
    const flare = this.threat < 14 && this.machine.frame % 2 ? X : 0;
    this.hold(along(dx, LEFT, RIGHT) | along(dy, UP, DOWN) | flare);
  }

  /** Searches outward from the lamps until it reaches the hero. */
  private nextCell() {
    const { ram } = this.machine;
    const here = (this.y >> 3) * 128 + (this.x >> 3);
    const reached = new Set(this.darkLamps);
    for (const cell of reached) {
      for (const next of [cell - 1, cell + 1, cell - 128, cell + 128]) {
        if (next === here) return cell;
        const isSolid = ram[0x3000 + ram[0x2000 + next]] & 1;
        if (!isSolid) reached.add(next);
      }
    }
    throw new Error('No way leads to a dark lamp.');
  }
}
