import { stringToBytes } from '../../../cart/text';
import type { Host } from '../../../machine/host';

/** A line that has no end in sight is cut here. */
const LONGEST_LINE = 0x10000;

/** Joins the lines of `printh` and the bytes of `serial` into the whole lines that a host takes. */
export class StandardOutput {
  /** The line under way, one character a byte. */
  private pending = '';

  constructor(private readonly host: Host) {}

  printLine(line: string): void {
    this.host.print(this.pending ? new TextDecoder().decode(stringToBytes(this.pending)) + line : line);
    this.pending = '';
  }

  /** Takes UTF-8, one character a byte. */
  write(bytes: string): void {
    bytes.split('\n').forEach((piece, index) => {
      if (index > 0) this.printLine('');
      this.pending += piece;
    });
    if (this.pending.length >= LONGEST_LINE) this.flush();
  }

  flush(): void {
    if (this.pending) this.printLine('');
  }
}
