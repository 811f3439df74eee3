import type { Program } from '../../../cart/cart';
import { JsScript } from '../../../js/script';
import type { Debuggee } from '../../../machine/debuggee';
import { outsideTime } from '../../../machine/history/outside-time';
import type { Input } from '../../../machine/input';
import type { Machine, MachineOptions, RunResult, SoundFormat } from '../../../machine/machine';
import type { Script } from '../../../machine/script';
import { GUEST_SETUP } from '../bindings/guest';
import { createBuiltIns } from '../bindings/index';
import { HEIGHT, WIDTH } from '../memory-map';
import { SAMPLE_RATE } from '../sound/synthesizer';
import { Device } from './device';
import { RaccoonInternals } from './internals';

const FRAME_RATE = 30;

/** What a frame goes through, in order. Only the first has `init`, which follows the top-level code. */
type Stage = 'init' | 'update' | 'draw' | 'present';

/** Raccoon's frame loop. */
class RaccoonMachine implements Machine {
  readonly frameRate = FRAME_RATE;
  readonly cpu = undefined;
  readonly soundFormat: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 1 };
  readonly samples = new Float32Array(SAMPLE_RATE / FRAME_RATE);
  readonly ram: Uint8Array;
  readonly debuggee: Debuggee;
  readonly internals: RaccoonInternals;
  frame = 0;

  private readonly device: Device;
  private readonly script: Script;
  private readonly picture = new Uint8Array(WIDTH * HEIGHT * 4);
  /** What comes once the script's call has returned. */
  private stage: Stage = 'init';
  private isCalling = true;
  /** Of the frame under way. */
  private input: Input | undefined = undefined;
  private outcome: RunResult | undefined = undefined;

  constructor(program: Program, options: MachineOptions) {
    const device = (this.device = new Device(program.cart.rom, options.host));
    this.ram = device.ram;
    this.script = new JsScript(outsideTime(program), options, {
      bind: (caller) => createBuiltIns(device, caller),
      setup: GUEST_SETUP,
      nullAs: 0,
      functionsAreGlobal: true,
      elapsedMs: () => (this.frame * 1000) / FRAME_RATE,
    });
    this.debuggee = this.script.debuggee;
    this.internals = new RaccoonInternals(device, this.script);
    this.script.restart();
    device.canvas.compose(this.picture);
  }

  run(input: Input): RunResult {
    if (this.outcome) return this.outcome;
    this.input ??= input;
    for (;;) {
      const interruption = this.isCalling ? this.script.proceed() : undefined;
      if (interruption?.kind === 'error') return this.crash(interruption);
      if (interruption) return interruption;
      if (this.stage === 'present') return this.present();
      this.advance(this.input);
    }
  }

  render(rgba: Uint8Array | Uint8ClampedArray, which: 'presented' | 'current' = 'presented'): void {
    if (which === 'presented') rgba.set(this.picture);
    else this.device.canvas.compose(rgba);
  }

  private advance(input: Input): void {
    const { device, stage } = this;
    if (stage === 'update') device.gamepads.latch(input);
    else if (stage === 'draw') {
      device.sequencer.tick();
      device.synthesizer.render(this.samples);
    }
    // Raccoon does not see a callback that is declared with `let` or `const`.
    this.isCalling = this.script.begin(`globalThis.${stage}`);
    this.stage = stage === 'init' ? 'update' : stage === 'update' ? 'draw' : 'present';
  }

  private present(): RunResult {
    this.device.canvas.compose(this.picture);
    this.frame++;
    this.stage = 'update';
    this.isCalling = false;
    this.input = undefined;
    return { kind: 'frame' };
  }

  private crash(outcome: RunResult): RunResult {
    this.device.canvas.compose(this.picture);
    return (this.outcome = outcome);
  }
}

export function createMachine(program: Program, options: MachineOptions): Machine {
  return new RaccoonMachine(program, options);
}
