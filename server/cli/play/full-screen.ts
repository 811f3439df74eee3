import { writeSync } from 'node:fs';
import type { Size } from '../../../core/media/png';
import { CSI } from '../../../core/terminal/painter';

/** The other screen, no cursor, no wrapping, the mouse, and kitty's key releases with the question whether it has them. */
const TAKE = ['?1049h', '?25l', '?7l', '?1003h', '?1006h', '>11u', '?u'].map((mode) => CSI + mode).join('');
const GIVE_BACK = ['<u', '?1006l', '?1003l', '?7h', '0m', '?25h', '?1049l'].map((mode) => CSI + mode).join('');
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

interface ScreenListener {
  typed(text: string): void;
  /** The window has another size, or has lost what it showed. */
  blanked(): void;
  ended(): void;
}

/** Has the terminal to itself until it is closed, and gives it back however the process ends. */
export class FullScreen {
  private isTaken = false;
  private readonly listeners: [NodeJS.EventEmitter, string, (text: string) => void][];

  constructor(listener: ScreenListener) {
    const { stdin, stdout } = process;
    const resume = (): void => {
      this.take();
      listener.blanked();
    };
    this.listeners = [
      [stdin.setEncoding('utf8'), 'data', listener.typed],
      [stdin, 'error', listener.ended],
      [stdout, 'resize', listener.blanked],
      [process, 'SIGCONT', resume],
      [process, 'exit', () => this.giveBack()],
      ...ENDING_SIGNALS.map((signal): [NodeJS.EventEmitter, string, () => void] => [process, signal, listener.ended]),
    ];
    for (const [emitter, event, handler] of this.listeners) emitter.on(event, handler);
    this.take();
  }

  get size(): Size {
    return { width: process.stdout.columns, height: process.stdout.rows };
  }

  write(text: string): void {
    if (this.isTaken && text) process.stdout.write(text);
  }

  /** What Ctrl+Z does, which a terminal in raw mode leaves to us. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.giveBack();
    process.kill(process.pid, 'SIGTSTP');
  }

  close(): void {
    this.giveBack();
    for (const [emitter, event, handler] of this.listeners) emitter.off(event, handler);
    process.stdin.pause();
  }

  private take(): void {
    if (this.isTaken) return;
    this.isTaken = true;
    process.stdin.setRawMode(true);
    this.write(TAKE);
  }

  private giveBack(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    try {
      writeSync(process.stdout.fd, GIVE_BACK);
      process.stdin.setRawMode(false);
    } catch {
      // The window has been closed, so there is nothing to restore.
    }
  }
}
