import { type Flow, NO_PART, type Score, type ScoreShape, type Step, upTo } from '../../../editing/score';
import { CHANNELS, MUSIC, SOUNDS } from '../memory-map';
import * as sound from '../sound/layout';

const notesOf = (part: Uint8Array): sound.Note[] =>
  upTo(sound.NOTE_COUNT).map((index) => sound.readNote(part, sound.noteAt(0, index) - SOUNDS));

export const SHAPE: ScoreShape = {
  words: { step: 'row', part: 'sound', row: 'note' },
  trackCount: 1,
  stepCount: sound.MUSIC_ROWS,
  channelCount: CHANNELS,
  partCount: sound.SOUND_COUNT,
  partSize: sound.SOUND_SIZE,
  firstPart: 0,
  clipboardTag: 'rows',
  isBlank: (part) => notesOf(part).every(({ volume }) => volume === 0),
  keepTime: (part, [period]) => part.set([period]),
};

export class RaccoonScore implements Score {
  readonly shape = SHAPE;

  constructor(private readonly data: Uint8Array) {}

  step(_track: number, index: number): Step {
    const { data } = this;
    return {
      parts: sound.tracksOf(data, index).map((part) => part ?? NO_PART),
      marks: upTo(sound.ROW_SIZE).reduce((marks, at) => marks | (Number(sound.hasFlag(data, index, at)) << at), 0),
    };
  }

  /** A channel that was off already keeps whatever number it holds. */
  setStep(_track: number, index: number, { parts, marks }: Step): void {
    parts.forEach((part, channel) => {
      const at = MUSIC + index * sound.ROW_SIZE + channel;
      const off = this.data[at] & sound.PLAYED ? 0 : this.data[at] & ~sound.FLAG;
      this.data[at] = (part === NO_PART ? off : part | sound.PLAYED) | ((marks >> channel) & 1 ? sound.FLAG : 0);
    });
  }

  /** The console never leaves a row without sounds, which is as good as stopping. */
  flow(_track: number, index: number): Flow {
    const { data } = this;
    const next = sound.rowAfter(data, index);
    return {
      seconds: (sound.periodOfRow(data, index) * sound.NOTE_COUNT) / sound.TICK_RATE,
      next: next !== undefined && sound.periodOfRow(data, next) > 0 ? next : undefined,
    };
  }

  part(part: number): Uint8Array {
    return this.data.subarray(sound.soundAt(part), sound.soundAt(part + 1));
  }

  melody(_track: number, part: number): (number | undefined)[] {
    return notesOf(this.part(part)).map(({ pitch, volume }) => (volume > 0 ? pitch : undefined));
  }
}
