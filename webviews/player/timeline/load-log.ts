/** The highest load in each run of `framesEach` frames. 0 stands for frames that were never measured. */
export interface Peaks {
  /** How many frames come before the first run. */
  readonly start: number;
  readonly framesEach: number;
  readonly loads: readonly number[];
}

/** Enough for a graph of 500 bars to span a year. */
const LEVELS = 24;

/** Every frame's load. Neither adding to it nor summing it up costs more as it grows. */
export class LoadLog {
  /** Level n holds the highest load of each run of 2^n frames. */
  private readonly levels: number[][] = Array.from({ length: LEVELS }, () => []);

  get length(): number {
    return this.levels[0].length;
  }

  /** `index` counts frames from 0. */
  set(index: number, load: number): void {
    if (index >= this.length) this.resize(index + 1);
    this.levels[0][index] = load;
    this.passUp(index);
  }

  resize(length: number): void {
    this.levels.forEach((level, height) => {
      const count = Math.ceil(length / 2 ** height);
      while (level.length < count) level.push(0);
      level.length = count;
    });
    if (length > 0) this.passUp(length - 1);
  }

  /** Of the frames from `start` up to `end`, in no more than `limit` runs. */
  peaks(start: number, end: number, limit: number): Peaks {
    let height = 0;
    while (Math.ceil(end / 2 ** height) - (start >> height) > limit) height++;
    const framesEach = 2 ** height;
    const loads = this.levels[height].slice(start >> height, Math.ceil(end / framesEach));
    return { start: (start >> height) * framesEach, framesEach, loads };
  }

  private passUp(index: number): void {
    for (let height = 1; height < LEVELS; height++) {
      const [below, run] = [this.levels[height - 1], index >> height];
      this.levels[height][run] = Math.max(below[2 * run], below.at(2 * run + 1) ?? 0);
    }
  }
}
