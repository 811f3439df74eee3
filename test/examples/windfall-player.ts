import { readFileSync } from 'node:fs';
import { SourceFile } from '../../core/cart/source';
import { createMachine } from '../../core/consoles/machines';
import { openCartText } from '../../core/consoles/registry';
import { type Input, NO_INPUT } from '../../core/machine/input';
import { playCues } from '../../core/machine/input-log';
import { MemoryHost } from '../../core/machine/memory-host';
import { readRecording } from '../../core/machine/recording';

export const CART = 'examples/windfall/windfall.p8';
export const [LEFT, RIGHT, UP, DOWN, , X] = [0, 1, 2, 3, 4, 5].map((bit) => 1 << bit);

/** Added to the cart's code: runs a test's `script` before each frame, and reports after it. */
const probe = (script: string) => `
local update,draw,tick=_update60,_draw,0
function place(x,y) state_switch(play) hero.x,hero.y=x,y camera_follow(x,y) end
function _update60() tick+=1 ${script}
 update()
end
function _draw()
 draw()
 local scene=state_scene()==title and "title" or state_scene()==ending and "ending" or talking and "talk" or "play"
 printh(scene.." "..hero.x.." "..hero.y.." "..acorns.." "..all_acorns.." "..tumbles)
end
`;

/** A run of the platformer. */
export class Windfall {
  readonly console;
  readonly machine;
  private readonly host = new MemoryHost();
  peakCpu = 0;
  peakSound = 0;

  constructor(script = '') {
    const text = readFileSync(CART, 'utf8').replace('__gfx__', `${probe(script)}__gfx__`);
    const { console, program } = openCartText(new SourceFile(CART, text), (path) => readFileSync(path));
    this.console = console;
    this.machine = createMachine(console, program, { host: this.host, seed: 0 });
  }

  /** A game with the hero at rest on a pixel of the level. */
  static at(x: number, y: number, script = '') {
    return new Windfall(`if tick==1 then place(${x},${y}) end ${script}`).hold(0, 5);
  }

  /** What each frame so far showed. */
  get history() {
    return this.host.lines.map((line) => {
      const [scene, ...numbers] = line.split(' ');
      const [x, y, acorns, allAcorns, tumbles] = numbers.map(Number);
      return { scene, x, y, acorns, allAcorns, tumbles };
    });
  }

  get now() {
    return this.history.at(-1)!;
  }

  hold(buttons: number, frames = 1) {
    for (let i = 0; i < frames; i++) this.step({ ...NO_INPUT, buttons: [buttons] });
    return this;
  }

  replay(path: string, frames: number) {
    const inputs = playCues(readRecording(readFileSync(path), path, this.console.buttons).cues);
    while (this.machine.frame < frames) this.step(inputs.next().value);
    return this;
  }

  private step(input: Input) {
    const { machine } = this;
    for (const end = machine.frame + 1; machine.frame < end;) {
      const result = machine.run(input);
      if (result.kind === 'error') throw result.error;
      if (result.kind === 'ended') throw new Error('The game ended by itself.');
    }
    // The first frames also load the cart and read the map.
    if (machine.frame > 3) this.peakCpu = Math.max(this.peakCpu, machine.cpu ?? 0);
    this.peakSound = Math.max(this.peakSound, ...machine.samples);
  }
}
