import type { DrawCall } from '../../../core/machine/debugger/pixel-history';
import { messageOf } from '../../../core/machine/session/channel';

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Stroke extends DrawCall {
  /** How its colour looks, as 0xRRGGBB. */
  readonly rgb: number;
}

export interface PixelReport {
  /** Counted from 1. */
  readonly frame: number;
  /** In the order that they were made. */
  readonly strokes: readonly Stroke[];
}

/** The marked pixel, and what drew it. Each answer takes a replay, so one question is asked at a time. */
export class Inspector {
  pixel: Pixel | undefined;
  /** While `isBusy`, it is of an earlier pixel or moment. */
  answer: PixelReport | { readonly fault: string } | undefined;
  isBusy = false;
  private questions = 0;

  constructor(
    /** Gives nothing if the machine has moved on. */
    private readonly ask: (pixel: Pixel) => Promise<PixelReport | undefined>,
    private readonly changed: () => void,
  ) {}

  mark(pixel: Pixel | undefined): void {
    this.pixel = pixel;
    if (!pixel) this.answer = undefined;
    this.refresh();
  }

  /** For when the machine has stopped at another moment. */
  refresh(): void {
    this.questions++;
    if (!this.isBusy) void this.inquire();
    this.changed();
  }

  private async inquire(): Promise<void> {
    this.isBusy = true;
    for (let asked = 0; this.pixel && asked !== this.questions;) {
      asked = this.questions;
      const answer = await this.ask(this.pixel).catch((error) => ({ fault: messageOf(error) }));
      if (answer && asked === this.questions) this.answer = answer;
    }
    this.isBusy = false;
    this.changed();
  }
}
