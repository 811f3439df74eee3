import type { Profile } from '../machine/debugger/profiler';

const AMOUNT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** Puts a profile's sums into words, as averages for one frame. */
export class Scale {
  private readonly frames: number;

  constructor(private readonly profile: Omit<Profile, 'roots'>) {
    this.frames = profile.lastFrame - profile.firstFrame + 1;
  }

  get range(): string {
    const { firstFrame, lastFrame } = this.profile;
    return this.frames === 1 ? `frame ${firstFrame}` : `frames ${firstFrame} to ${lastFrame}`;
  }

  /** Of the frame's budget. */
  share(cost: number): string {
    const percent = (100 * cost) / this.frames / this.profile.frameBudget;
    return percent > 0 && percent < 0.1 ? '<0.1%' : `${percent.toFixed(1)}%`;
  }

  amount(cost: number): string {
    return `${this.count(cost)} ${this.profile.unit === 'cycles' ? 'cycles' : 'ms'}`;
  }

  count(total: number): string {
    const each = total / this.frames;
    return each >= 100 ? Math.round(each).toLocaleString('en-US') : AMOUNT.format(each);
  }
}
