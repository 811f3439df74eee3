import { sameBytes } from '../cart/bytes';
import { nameOf } from '../cart/paths';
import { UnreadableFile } from '../cart/problem';
import type { Host } from '../machine/host';
import type { Machine } from '../machine/machine';
import { decodePng, encodePng, type Size } from '../media/png';

interface ScreenOptions {
  /** Where the pictures are, without a `/` at the end. */
  readonly folder: string;
  readonly size: Size;
  /** Write the pictures that are missing or differ, rather than fail. */
  readonly update?: boolean;
}

/** Compares a machine's screen with stored pictures. */
export class Screens {
  /** The paths of the pictures that are now as the screen was. */
  readonly settled: string[] = [];
  /** The screen's memory as a picture, when the game last handed over to the test. */
  private readonly handedOver: Uint8Array;

  constructor(
    private readonly machine: Machine,
    private readonly host: Host,
    private readonly options: ScreenOptions,
  ) {
    this.handedOver = this.blank();
  }

  gameHandsOver(): void {
    this.machine.render(this.handedOver, 'current');
  }

  /** Gives the reason for failing, if there is one. May throw `FilePending`, before it has changed anything. */
  compare(name: string): string | undefined {
    const { folder, size, update } = this.options;
    const path = `${folder}/${name}.png`;
    const rgba = this.picture();
    const fault = this.faultOf(path, rgba);
    // Else the second of two screens by one name would replace the first, and the test could never pass.
    const isAccepted = !fault || (update && !this.settled.includes(path));
    if (fault) this.host.writeFile(isAccepted ? path : actualPathOf(path), encodePng({ ...size, rgba }), 'replace');
    if (isAccepted) return void this.settled.push(path);
    return `${nameOf(folder)}/${name}.png: ${fault}; the screen is in ${nameOf(actualPathOf(path))} beside it`;
  }

  /** The last frame as it was shown, with any effects by scanline, unless the test has drawn since. */
  private picture(): Uint8Array {
    const rgba = this.blank();
    this.machine.render(rgba, 'current');
    if (sameBytes(rgba, this.handedOver)) this.machine.render(rgba, 'presented');
    return rgba;
  }

  private faultOf(path: string, rgba: Uint8Array): string | undefined {
    const { size } = this.options;
    try {
      const bytes = this.host.readFile(path);
      if (!bytes) return 'there is no such picture yet (--update writes it)';
      return describePixels(rgba, decodePng(bytes, path, size).rgba, size);
    } catch (error) {
      if (error instanceof UnreadableFile) return error.reason;
      throw error;
    }
  }

  private blank(): Uint8Array {
    const { width, height } = this.options.size;
    return new Uint8Array(width * height * 4);
  }
}

/** Where the screen is left that did not match the picture at `path`. */
export function actualPathOf(path: string): string {
  return path.replace(/\.png$/, '.actual.png');
}

function describePixels(actual: Uint8Array, expected: Uint8Array, { width, height }: Size): string | undefined {
  let [count, left, top, right, bottom] = [0, width, height, 0, 0];
  for (let pixel = 0, at = 0; pixel < width * height; pixel++, at += 4) {
    if (actual[at] === expected[at] && actual[at + 1] === expected[at + 1] && actual[at + 2] === expected[at + 2])
      continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
    count++;
  }
  if (count === 0) return undefined;
  if (count === 1) return `1 pixel differs, at ${left},${top}`;
  return `${count} pixels differ, from ${left},${top} to ${right},${bottom}`;
}
