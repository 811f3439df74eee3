// A sound effect as it plays: four envelopes that give a tone for each frame.
import { ENVELOPES, type Loop, readSettings, readStep, SFX_STEPS, type SoundData, waveBytes } from './layout';
import { frequencyOf } from './notes';
import type { Tone } from './registers';

const WIDE_PITCH = 16;

export interface Voice {
  readonly sfx: number;
  /** Above 0, it takes `speed + 1` steps a frame; below, `1 - speed` frames a step. */
  readonly speed: number;
  /** Frames played. */
  age: number;
}

/** How a voice is to sound in one frame. */
interface Performance {
  readonly note: number;
  /** In hertz. */
  readonly detune: number;
  readonly left: number;
  readonly right: number;
}

function stepIn({ start, size }: Loop, elapsed: number): number {
  if (size === 0) return Math.min(elapsed, SFX_STEPS - 1);
  return elapsed < start ? elapsed : start + ((elapsed - start) % size);
}

/** The step that each envelope is on, in the order of `ENVELOPES`. */
export function stepsOf(data: SoundData, { sfx, speed, age }: Voice): number[] {
  const { loops } = readSettings(data, sfx);
  const elapsed = speed > 0 ? age * (speed + 1) : Math.floor(age / (1 - speed));
  return ENVELOPES.map((name) => stepIn(loops[name], elapsed));
}

/** Nothing while the volume envelope is at 0, which lets the music on that channel through. */
export function toneOf(data: SoundData, voice: Voice, { note, detune, left, right }: Performance): Tone | undefined {
  const [{ wave }, { volume }, { chord }, { pitch }] = stepsOf(data, voice).map((step) =>
    readStep(data, voice.sfx, step),
  );
  if (volume === 0) return undefined;
  const { chordDown, widePitch, muteLeft, muteRight } = readSettings(data, voice.sfx);
  return {
    frequency: frequencyOf(note + (chordDown ? -chord : chord)) + pitch * (widePitch ? WIDE_PITCH : 1) + detune,
    volume,
    left: muteLeft ? 0 : left,
    right: muteRight ? 0 : right,
    wave: waveBytes(data, wave),
  };
}
