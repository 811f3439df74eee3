import { dirname, join, sep } from 'node:path';
import { UnreadableFile } from '../../../core/cart/problem';
import { MemoryHost } from '../../../core/machine/memory-host';
import { listFolder } from '../../list-folder';
import { readFromDisk, realPath, replaceFile } from '../disk';
import { FINE, Refusal, reportFailure } from '../status';
import type { Terminal } from '../terminal';

/** Reads the disk and prints to the terminal. What the cart writes stays in memory until `storeFiles`. */
export class TerminalHost extends MemoryHost {
  private readonly warned = new Set<string>();

  constructor(
    private readonly cartPath: string,
    private readonly terminal: Terminal,
  ) {
    super((path) => this.readOrWarn(path), listFolder);
  }

  override print(line: string): void {
    this.terminal.out(line);
  }

  /** Each warning is given once, since its cause tends to return every frame. */
  override warn(message: string): void {
    if (!this.warned.has(message)) this.terminal.error(`${this.cartPath}: warning: ${message}`);
    this.warned.add(message);
  }

  /** Puts on disk what the cart wrote, and gives the exit status. */
  storeFiles(): number {
    const folder = join(realPath(dirname(this.cartPath)), sep);
    let status = FINE;
    for (const [path, bytes] of this.files) {
      try {
        // The machine goes by names, and cannot see links.
        if (!realPath(path).startsWith(folder))
          throw new Refusal(path, "not written: it leads out of the cart's folder");
        // A file that could not be read would be lost by appending to nothing.
        readFromDisk(path);
        replaceFile(path, bytes);
      } catch (error) {
        status = reportFailure(error, this.terminal, path);
      }
    }
    return status;
  }

  /** To the cart, a file that cannot be read is a missing one. */
  private readOrWarn(path: string): Uint8Array | undefined {
    try {
      return readFromDisk(path);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.warn(error.message);
      return undefined;
    }
  }
}
