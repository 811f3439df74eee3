import { CHANNELS, REGISTER_SIZE, SOUND_REGISTERS } from '../memory-map';
import { ENVELOPES, levelOf, WAVES } from './instruments';
import { Effect, type Note, readNote, readTimbre, TICK_RATE, type Timbre } from './layout';
import { ON } from './sequencer';

export const SAMPLE_RATE = 44100;
const LOUDEST = 7;
const A4 = 45;
const VIBRATO_DEPTH = 0.04166;
const SAME_NOTE = ['envelope', 'instrument', 'pitch', 'volume', 'effect'] as const;

/** A note that has begun. Times are in seconds. */
interface Voice extends Note, Timbre {
  readonly start: number;
  /** Until its release. */
  duration: number;
  /** In turns of its wave. */
  phase: number;
}

const frequencyOf = ({ pitch }: Note): number => 440 * 2 ** ((pitch - A4) / 12);

/** Plays what the sound registers ask for. A note rings on under those that follow it on its channel. */
export class Synthesizer {
  /** By channel, latest first. */
  private readonly voices = Array.from({ length: CHANNELS }, (): Voice[] => []);
  private samplesMade = 0;
  private noiseState = 0x2545f491;

  constructor(private readonly ram: Uint8Array) {}

  /** Fills `samples` with the next frame. */
  render(samples: Float32Array): void {
    const now = this.samplesMade / SAMPLE_RATE;
    samples.fill(0);
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.readRegister(channel, now);
      this.voices[channel].forEach((voice, index, all) => this.mix(voice, all.at(index + 1), samples, now));
    }
    for (let i = 0; i < samples.length; i++) samples[i] = Math.max(-1, Math.min(1, samples[i] / CHANNELS));
    this.samplesMade += samples.length;
  }

  private readRegister(channel: number, now: number): void {
    const { ram } = this;
    const at = SOUND_REGISTERS + channel * REGISTER_SIZE;
    if (!(ram[at] & ON)) return;
    const note = { ...readTimbre(ram, at + 1), ...readNote(ram, at + 2) };
    const { attack, decay } = ENVELOPES[note.envelope];
    const start = now + (ram[at + 2] >> 6) / TICK_RATE;
    const duration = Math.max((ram[at] & ~ON) / TICK_RATE, attack + decay);

    const voices = this.voices[channel];
    const last = voices.at(0);
    // The same note again is tied to the last, and its effect stretches over both.
    if (last && SAME_NOTE.every((key) => last[key] === note[key])) last.duration = start + duration - last.start;
    else voices.unshift({ ...note, start, duration, phase: last?.phase ?? 0 });
    // One that has just died away can still be slid from.
    this.voices[channel] = voices.filter(
      (voice) => now < voice.start + voice.duration + 2 * ENVELOPES[voice.envelope].release,
    );
  }

  private mix(voice: Voice, before: Voice | undefined, samples: Float32Array, now: number): void {
    const { duration, effect } = voice;
    const [wave, envelope] = [WAVES.at(voice.instrument), ENVELOPES[voice.envelope]];
    if (!wave) return;
    const from = effect === Effect.slide && before ? before : voice;
    const [firstFrequency, lastFrequency] = [frequencyOf(from), frequencyOf(voice)];
    let { phase } = voice;
    for (let i = 0; i < samples.length; i++) {
      const age = now + i / SAMPLE_RATE - voice.start;
      if (age > duration + envelope.release) break;
      if (age < 0) continue;
      // Effects go on past 1, into the release.
      const progress = age / duration;
      let frequency = firstFrequency + (lastFrequency - firstFrequency) * progress;
      let volume = from.volume + (voice.volume - from.volume) * progress;
      if (effect === Effect.vibrato) frequency *= 1 + VIBRATO_DEPTH * Math.sin(Math.PI * progress) ** 2;
      else if (effect === Effect.drop) frequency *= 1 - progress;
      else if (effect === Effect.fadeIn) volume *= progress;
      else if (effect === Effect.fadeOut) volume *= 1 - progress;
      if (volume > 0)
        samples[i] += (wave(phase % 1, phase, this.noise) * volume * levelOf(envelope, age, duration)) / LOUDEST;
      phase += frequency / SAMPLE_RATE;
    }
    voice.phase = phase;
  }

  /** From -1 to 1, by xorshift, so that a run always sounds the same. */
  private readonly noise = (): number => {
    let state = this.noiseState;
    state ^= state << 13;
    state ^= state >>> 17;
    return (this.noiseState = state ^ (state << 5)) / 2 ** 31;
  };
}
