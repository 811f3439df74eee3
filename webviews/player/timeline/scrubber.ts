import type { Seek } from '../../../core/machine/session/protocol';

/** Turns a hand's quick moves on the timeline into seeks that the machine can keep up with. */
export class Scrubber {
  /** Where the person wants to be, until the machine has stopped there. */
  target: number | undefined;
  /** The target is only being shown, and the debugger has not been told of it. */
  isHeld = false;
  private unanswered = 0;

  constructor(
    /** Settles when the journey is over, with whether the machine is being held where it ended. */
    private readonly seek: (seek: Seek) => Promise<boolean>,
    private readonly changed: () => void,
  ) {}

  /** One at a time, since each seek abandons the one before: a steady drag would never show a picture. */
  preview(frame: number): void {
    if (this.isHeld && frame === this.target) return;
    this.aim(frame, true);
    if (this.unanswered === 0) void this.send({ frame, isPreview: true });
  }

  goTo(frame: number): void {
    this.aim(frame, false);
    void this.send({ frame });
  }

  /** Stops for good at the frame that is being previewed, if any. */
  settle(): void {
    if (this.isHeld && this.target !== undefined) this.goTo(this.target);
  }

  /** Something else has moved the machine. A seek that is still unanswered came later than that. */
  overtaken(): void {
    if (this.unanswered === 0) this.aim(undefined, false);
  }

  private async send(seek: Seek): Promise<void> {
    this.unanswered++;
    const isThere = await this.seek(seek);
    if (--this.unanswered > 0) return;
    const { target, isHeld } = this;
    if (isHeld && target !== undefined && (target !== seek.frame || !seek.isPreview)) {
      return this.send({ frame: target, isPreview: true });
    }
    if (!isHeld || !isThere) this.aim(undefined, false);
  }

  private aim(target: number | undefined, isHeld: boolean): void {
    this.target = target;
    this.isHeld = isHeld;
    this.changed();
  }
}
