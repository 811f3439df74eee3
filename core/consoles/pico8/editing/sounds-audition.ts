import type { Audition } from '../../../editing/audition';
import type { SoundCue, SoundPosition } from '../../../editing/sounds';
import * as layout from '../sound/layout';
import { SAMPLE_RATE } from '../sound/oscillator';
import { noteIndex } from '../sound/playhead';
import { TICK_SAMPLES } from '../sound/signal';
import { LiveChip } from './live-chip';

/** Stands in for the sound that would use a drawn waveform. No instrument can be this far up. */
const CARRIER = layout.SFX_COUNT - 1;
const C2 = 24;
const WAVE_SECONDS = 0.5;

const ticksIn = (seconds: number): number => Math.min(Math.round((seconds * SAMPLE_RATE) / TICK_SAMPLES), 255);

export function auditionSound(data: Uint8Array, sound: number, cue: SoundCue): Audition<SoundPosition> {
  const { from, rows, note = C2, seconds } = cue;
  if (layout.isWaveInstrument(data, sound)) {
    const isHeld = cue.note !== undefined && seconds === undefined;
    const carry = (ram: Uint8Array): void => {
      const speed = ticksIn(seconds ?? WAVE_SECONDS);
      layout.writeSettings(ram, CARRIER, { filterByte: 0, speed, loopStart: 0, loopEnd: Number(isHeld) });
      layout.writeNote(ram, CARRIER, 0, { pitch: note, instrument: sound, custom: true, volume: 5, effect: 0 });
    };
    return new SoundAudition(new LiveChip(data, carry), CARRIER, 0, isHeld ? 0 : 1);
  }
  const stretch = (ram: Uint8Array): void => {
    if (seconds === undefined) return;
    const { filterByte } = layout.readSettings(ram, sound);
    layout.writeSettings(ram, sound, { filterByte, speed: ticksIn(seconds), loopStart: 0, loopEnd: 0 });
  };
  return new SoundAudition(new LiveChip(data, stretch), sound, from, rows);
}

/** What `sfx(sound, 0, from, rows)` plays. */
class SoundAudition implements Audition<SoundPosition> {
  readonly format;
  position: SoundPosition | undefined;
  state: Audition<SoundPosition>['state'] = 'playing';

  constructor(
    private readonly live: LiveChip,
    sound: number,
    from?: number,
    rows?: number,
  ) {
    this.format = live.format;
    live.chip.playSfx(sound, 0, from, rows);
  }

  render(): Float32Array {
    const { live } = this;
    const { effect } = live.chip.state.channels[0];
    const { tick } = effect;
    this.position = effect.sfx === layout.NONE ? undefined : [noteIndex(live.ram, effect)];
    const samples = live.renderTick();
    if (effect.sfx !== layout.NONE && effect.tick <= tick) this.state = 'looped';
    if (effect.sfx === layout.NONE && live.isQuiet) this.state = 'ended';
    return samples;
  }

  release(): void {
    this.live.chip.releaseChannel(0);
  }
}
