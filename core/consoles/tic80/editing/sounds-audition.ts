import { type Audition, isSilent } from '../../../editing/audition';
import type { SoundCue, SoundPosition } from '../../../editing/sounds';
import { FRAME_RATE } from '../memory-map';
import * as layout from '../sound/layout';
import { stepsOf } from '../sound/voice';
import { LiveChip } from './live-chip';

/** What `sfx(sound, note)` plays, but it ends once its volume is at 0 for good. */
export class SoundAudition implements Audition<SoundPosition> {
  readonly format;
  position: SoundPosition | undefined;
  state: Audition<SoundPosition>['state'] = 'playing';
  private readonly live: LiveChip;
  private readonly bank: layout.SoundData;
  private speed = 0;
  private note: number | undefined;
  private framesLeft: number;
  private age = 0;

  constructor(
    data: Uint8Array,
    bank: number,
    private readonly sound: number,
    private readonly cue: SoundCue,
  ) {
    this.live = new LiveChip(data, bank);
    this.format = this.live.format;
    this.bank = layout.soundInBank(data, bank);
    this.framesLeft = Math.round((cue.seconds ?? Infinity) * FRAME_RATE);
  }

  render(): Float32Array {
    if (this.framesLeft > 0) this.strike();
    const steps = this.stepsAt(this.age++);
    if (this.framesLeft > 0 && !this.hasMoreFrom(steps[layout.ENVELOPES.indexOf('volume')])) this.release();
    const isOver = this.framesLeft-- <= 0;
    if (isOver) this.live.chip.stopSfx(0);
    this.position = isOver ? undefined : steps;
    const samples = this.live.renderFrame();
    if (isOver && isSilent(samples)) this.state = 'ended';
    else if (this.framesLeft === Infinity && this.onlyRepeats()) this.state = 'looped';
    return samples;
  }

  release(): void {
    this.framesLeft = 0;
  }

  /** The chip takes the note and the speed only when a sound starts, so an edit of either starts it again. */
  private strike(): void {
    const own = layout.readSettings(this.bank, this.sound);
    const [note, speed] = [this.cue.note ?? own.note, own.speed];
    if (note === this.note && speed === this.speed) return;
    [this.note, this.speed, this.age] = [note, speed, 0];
    const { MAX_VOLUME } = layout;
    this.live.chip.playSfx(0, { sfx: this.sound, note, speed, duration: -1, left: MAX_VOLUME, right: MAX_VOLUME });
  }

  private stepsAt(age: number): number[] {
    return stepsOf(this.bank, { sfx: this.sound, speed: this.speed, age });
  }

  private hasMoreFrom(step: number): boolean {
    const { start, size } = layout.readSettings(this.bank, this.sound).loops.volume;
    const [first, end] = size > 0 ? [Math.min(step, start), start + size] : [step, layout.SFX_STEPS];
    for (let at = first; at < end; at++) if (layout.readStep(this.bank, this.sound, at).volume > 0) return true;
    return false;
  }

  /** Whether a sound that will never fade has been through as many steps as an envelope has. */
  private onlyRepeats(): boolean {
    const { speed, age } = this;
    const { start, size } = layout.readSettings(this.bank, this.sound).loops.volume;
    const elapsed = speed > 0 ? age * (speed + 1) : age / (1 - speed);
    return elapsed >= layout.SFX_STEPS && this.hasMoreFrom(size > 0 ? start : layout.SFX_STEPS - 1);
  }
}
