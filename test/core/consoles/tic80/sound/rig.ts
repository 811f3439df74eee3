import { soundBindings } from '../../../../../core/consoles/tic80/bindings/sound';
import { RAM_SIZE } from '../../../../../core/consoles/tic80/memory-map';
import { SoundChip } from '../../../../../core/consoles/tic80/sound/chip';
import {
  NONE,
  readSettings,
  type Row,
  type SfxSettings,
  type SfxStep,
  soundInRam,
  writeFrame,
  writeRow,
  writeSettings,
  writeStep,
  writeWave,
} from '../../../../../core/consoles/tic80/sound/layout';
import { readTone } from '../../../../../core/consoles/tic80/sound/registers';
import { LuaFunction, type Value } from '../../../../../core/lua/runtime/values';

export const [A3, A4, A5] = [45, 57, 69];

/** A chip and its built-ins. Wave 0 is a square, and an untouched sfx holds it at full volume. */
export class Rig {
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly data = soundInRam(this.ram);
  readonly chip = new SoundChip(this.ram);
  private readonly bindings = soundBindings(this.chip);

  constructor() {
    this.chip.reset();
    writeWave(
      this.data,
      0,
      Array.from({ length: 32 }, (_, step) => (step < 16 ? 15 : 0)),
    );
  }

  call(name: 'sfx' | 'music', ...args: Value[]) {
    new LuaFunction(this.bindings[name]).call(...args);
    return this;
  }

  defineSfx(sfx: number, steps: Partial<SfxStep>[], settings: Partial<SfxSettings> = {}) {
    steps.forEach((step, at) => writeStep(this.data, sfx, at, { volume: 15, wave: 0, chord: 0, pitch: 0, ...step }));
    writeSettings(this.data, sfx, { ...readSettings(this.data, sfx), ...settings });
    return this;
  }

  /** Gives channel 0 of track 0 one pattern for each frame. */
  compose(...frames: Record<number, Partial<Row>>[]) {
    frames.forEach((rows, frame) => {
      writeFrame(this.data, 0, frame, [frame, NONE, NONE, NONE]);
      for (const [at, row] of Object.entries(rows))
        writeRow(this.data, frame, Number(at), { note: 'none', sfx: 0, command: 'none', x: 0, y: 0, ...row });
    });
    return this;
  }

  /** What a channel's register holds in each of the next frames. */
  heard(field: 'frequency' | 'volume' | 'left' | 'right', frames: number, channel = 0) {
    return Array.from({ length: frames }, () => {
      this.chip.tick();
      return readTone(this.ram, channel)[field];
    });
  }

  /** `tic` stands for the cart's code. */
  record(frames: number, tic = () => {}) {
    const out = new Float32Array(1470);
    const [left, right]: number[][] = [[], []];
    for (let frame = 0; frame < frames; frame++) {
      this.chip.tick();
      tic();
      this.chip.render(out);
      out.forEach((sample, at) => (at % 2 ? right : left).push(sample));
    }
    return { left, right };
  }
}
