import { type Flow, isSilent, type Score, type ScoreShape, type Step, upTo } from '../../../editing/score';
import { BANK, isBlank } from '../banks';
import { FRAME_RATE } from '../memory-map';
import * as sound from '../sound/layout';

const PATTERN_SIZE = BANK.patterns.size / sound.PATTERN_COUNT;

const SHAPE: ScoreShape = {
  words: { step: 'frame', part: 'pattern', row: 'row' },
  trackCount: sound.TRACK_COUNT,
  stepCount: sound.TRACK_FRAMES,
  channelCount: sound.CHANNEL_COUNT,
  partCount: sound.PATTERN_COUNT,
  partSize: PATTERN_SIZE,
  firstPart: 1,
  clipboardTag: 'frames',
  isBlank,
};

export class Tic80Score implements Score {
  readonly shape = SHAPE;
  private readonly data: sound.SoundData;

  constructor(rom: Uint8Array, bank: number) {
    this.data = sound.soundInBank(rom, bank);
  }

  step(track: number, index: number): Step {
    return { parts: sound.readFrame(this.data, track, index), marks: 0 };
  }

  setStep(track: number, index: number, { parts }: Step): void {
    sound.writeFrame(this.data, track, index, parts);
  }

  /** As `music(track)` plays it, which loops. A frame that is jumped into is still timed from its first row. */
  flow(track: number, index: number): Flow {
    const { tempo, speed, rows } = sound.readTrack(this.data, track);
    const secondsFor = (rows: number): number => (rows * speed * sound.DEFAULT_TEMPO) / tempo / FRAME_RATE;
    const parts = this.step(track, index).parts.filter((part) => part !== sound.NONE);
    for (let row = 0; row < rows; row++) {
      const jump = parts.map((part) => sound.readRow(this.data, part, row)).findLast((row) => row.command === 'jump');
      if (jump) return { seconds: secondsFor(row + 1), next: jump.x };
    }
    const goesOn = index + 1 < sound.TRACK_FRAMES && !isSilent(this.step(track, index + 1));
    return { seconds: secondsFor(Math.max(0, rows)), next: goesOn ? index + 1 : 0 };
  }

  /** A frame has room for three numbers past the last pattern, which have no bytes. */
  part(part: number): Uint8Array {
    return this.data.patterns.subarray(part * PATTERN_SIZE, (part + 1) * PATTERN_SIZE);
  }

  melody(track: number, part: number): (number | undefined)[] {
    return upTo(sound.readTrack(this.data, track).rows).map((row) => {
      const { note } = sound.readRow(this.data, part, row);
      return typeof note === 'number' ? note : undefined;
    });
  }
}
