import { type Flow, NO_PART, type Score, type ScoreShape, type Step, upTo } from '../../../editing/score';
import { MUSIC, SFX } from '../memory-map';
import * as sound from '../sound/layout';
import { SAMPLE_RATE } from '../sound/oscillator';
import { TICK_SAMPLES } from '../sound/signal';
import { leaderOf, loopStartFor } from '../sound/song';

const [OFF, MARK] = [0x40, 0x80];

/** Puts a sound's bytes where the layout looks for sound 0. */
const scratch = new Uint8Array(sound.sfxAddress(1));
function load(part: Uint8Array): Uint8Array {
  scratch.set(part, SFX);
  return scratch;
}

const isWave = (part: Uint8Array): boolean => sound.isDrawnWave(sound.readSettings(load(part), 0));

function notesOf(part: Uint8Array): sound.Note[] {
  return isWave(part) ? [] : upTo(sound.NOTE_COUNT).map((row) => sound.readNote(scratch, 0, row));
}

const playsInstrument = ({ custom, volume }: sound.Note): boolean => custom && volume > 0;

const SHAPE: ScoreShape = {
  words: { step: 'pattern', part: 'sound', row: 'row' },
  trackCount: 1,
  stepCount: sound.PATTERN_COUNT,
  channelCount: sound.CHANNEL_COUNT,
  partCount: sound.SFX_COUNT,
  partSize: sound.SFX_SIZE,
  firstPart: 0,
  clipboardTag: 'sfx',
  isBlank: (part) => !isWave(part) && notesOf(part).every(({ volume }) => volume === 0),

  keepTime(part, other) {
    if (isWave(other)) return;
    const { speed, loopStart, loopEnd } = sound.readSettings(load(other), 0);
    // A loop start with no end is a length.
    const timing = { speed, loopStart: loopEnd === 0 ? loopStart : 0, loopEnd: 0 };
    sound.writeSettings(scratch, 0, { ...sound.readSettings(load(part), 0), ...timing });
    part.set(scratch.subarray(SFX));
  },

  instruments: {
    count: sound.INSTRUMENT_COUNT,
    usedBy: (part) => notesOf(part).flatMap((note) => (playsInstrument(note) ? [note.instrument] : [])),
    renumber(part, numbers) {
      notesOf(part).forEach((note, row) => {
        const instrument = playsInstrument(note) ? numbers.get(note.instrument) : undefined;
        if (instrument !== undefined) sound.writeNote(scratch, 0, row, { ...note, instrument });
      });
      part.set(scratch.subarray(SFX));
    },
  },
};

export class Pico8Score implements Score {
  readonly shape = SHAPE;

  constructor(private readonly data: Uint8Array) {}

  step(_track: number, index: number): Step {
    const marks = this.bytesOf(index).reduce((marks, byte, channel) => marks | (byte & MARK ? 1 << channel : 0), 0);
    return { parts: sound.readPattern(this.data, index).parts, marks };
  }

  /** A channel that is off still has a number, which the console brings back when it is switched on. It is kept. */
  setStep(_track: number, index: number, { parts, marks }: Step): void {
    const bytes = this.bytesOf(index);
    parts.forEach((part, channel) => {
      const played = part === NO_PART ? (bytes[channel] & ~MARK) | OFF : part;
      bytes[channel] = played | ((marks >> channel) & 1 ? MARK : 0);
    });
  }

  flow(_track: number, index: number): Flow {
    const { data } = this;
    const { stop, loopBack } = sound.readPattern(data, index);
    const next = loopBack ? loopStartFor(data, index) : index + 1;
    return {
      seconds: ((leaderOf(data, index)?.ticks ?? 0) * TICK_SAMPLES) / SAMPLE_RATE,
      next: stop || !leaderOf(data, next) ? undefined : next,
    };
  }

  part(part: number): Uint8Array {
    return this.data.subarray(sound.sfxAddress(part), sound.sfxAddress(part + 1));
  }

  melody(_track: number, part: number): (number | undefined)[] {
    return notesOf(this.part(part)).map(({ pitch, volume }) => (volume > 0 ? pitch : undefined));
  }

  private bytesOf(index: number): Uint8Array {
    const at = MUSIC + index * sound.CHANNEL_COUNT;
    return this.data.subarray(at, at + sound.CHANNEL_COUNT);
  }
}
