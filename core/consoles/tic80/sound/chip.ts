import { FREE, PCM, SFX_STATE } from '../memory-map';
import { CHANNEL_COUNT, ENVELOPES, NONE, readSettings, signed, soundInRam } from './layout';
import { type Level, Mixer } from './mixer';
import { Oscillator, playPcm } from './oscillator';
import { clearRegisters, readTone, writeTone } from './registers';
import { type Cue, Song } from './song';
import { stepsOf, toneOf, type Voice } from './voice';

export { SAMPLE_RATE } from './mixer';

/** A sound effect to play. What is left out comes from the effect itself. */
interface SfxRequest {
  readonly sfx: number;
  readonly note?: number;
  /** In frames, counting the silent one in which it is asked for. If negative, the sound never ends. */
  readonly duration: number;
  readonly left: number;
  readonly right: number;
  /** Ignored unless it is from -4 to 3. */
  readonly speed?: number;
}

type Effect = Voice & Required<SfxRequest>;

const newOscillators = (): Oscillator[] => Array.from({ length: CHANNEL_COUNT }, () => new Oscillator());

/** Music and effects write the sound registers before `TIC`; what stands there after it is heard. */
export class SoundChip {
  private readonly song: Song;
  private readonly effects = new Array<Effect | undefined>(CHANNEL_COUNT).fill(undefined);
  private oscillators = newOscillators();
  private pcm: Level = { left: 0, right: 0 };
  private mixer = new Mixer();

  constructor(private readonly ram: Uint8Array) {
    this.song = new Song(ram);
  }

  reset(): void {
    this.song.stop();
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) this.stopSfx(channel);
    clearRegisters(this.ram);
    this.oscillators = newOscillators();
    this.pcm = { left: 0, right: 0 };
    this.mixer = new Mixer();
  }

  playSfx(channel: number, request: SfxRequest): void {
    const own = readSettings(soundInRam(this.ram), request.sfx);
    const { note = own.note, speed = own.speed } = request;
    this.stopSfx(channel);
    this.effects[channel] = { ...request, note, speed: speed === signed(speed, 3) ? speed : own.speed, age: 0 };
  }

  stopSfx(channel: number): void {
    this.effects[channel] = undefined;
    this.showSteps(
      channel,
      ENVELOPES.map(() => NONE),
    );
  }

  playMusic(cue: Cue): void {
    this.song.start(soundInRam(this.ram), cue);
  }

  stopMusic(): void {
    this.song.stop();
  }

  /** Fills the registers for a new frame. An effect covers the music on its channel. */
  tick(): void {
    const data = soundInRam(this.ram);
    clearRegisters(this.ram);
    this.song.tick(data);
    this.effects.forEach((effect, channel) => {
      if (!effect) return;
      if (effect.duration >= 0 && effect.age + 1 >= effect.duration) return this.stopSfx(channel);
      this.showSteps(channel, stepsOf(data, effect));
      const tone = toneOf(data, effect, { ...effect, detune: 0 });
      if (tone) writeTone(this.ram, channel, tone);
      effect.age++;
    });
  }

  /** One frame of samples, left and right in turn. */
  render(out: Float32Array): void {
    const { ram, mixer } = this;
    this.oscillators.forEach((oscillator, channel) => oscillator.play(readTone(ram, channel), mixer));
    playPcm(ram.subarray(PCM, FREE), this.pcm, mixer);
    mixer.finishFrame(out);
  }

  private showSteps(channel: number, steps: readonly number[]): void {
    this.ram.set(steps, SFX_STATE + channel * ENVELOPES.length);
  }
}
