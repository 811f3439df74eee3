import { describe, formatLog } from '../../../core/pixelbox/run/describe';
import type { LogEntry, SiteFrame } from '../../../core/pixelbox/run/protocol';
import { parseStack } from '../../../core/pixelbox/run/stack';
import type { Send } from '../protocol';
import type { Files } from './files';
import { realClock } from './time';

const BATCH_MS = 100;
/** More in one batch would swamp the Debug Console. */
const BATCH_LINES = 200;
const BATCH_ERRORS = 5;
const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  warn: 'warning',
  error: 'error',
} as const;

/** Sends on what the game logs and throws, with the calls that led there. */
export class Log {
  private entries: LogEntry[] = [];
  private skipped = 0;
  private errors = 0;

  constructor(
    private readonly send: Send,
    private readonly files: Files,
  ) {
    // Room for our own calls and the package's, above the game's.
    Error.stackTraceLimit = 24;
    for (const [method, level] of Object.entries(LEVELS)) {
      Object.assign(console, { [method]: (...values: unknown[]) => this.print(level, values) });
    }
    console.assert = (holds, ...values: unknown[]) =>
      void (holds || this.print('error', ['Assertion failed', ...values]));
    // The sandbox shows no dialogs.
    window.alert = (message?: unknown) => this.print('log', ['alert:', message]);
    addEventListener('error', ({ error, message, filename, lineno, colno }) =>
      this.uncaught(error, message, `at ${filename}:${lineno}:${colno}`),
    );
    addEventListener('unhandledrejection', ({ reason }) => this.uncaught(reason, 'A promise was rejected', ''));
    addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      if (/^(http|ws)s?:/.test(blockedURI)) this.warn(`${blockedURI} is not loaded: the player has no network`);
    });
  }

  warn(text: string): void {
    this.print('warning', [`Warning: ${text}`]);
  }

  flush(): void {
    const { entries, skipped } = this;
    if (skipped > 0) entries.push({ level: 'warning', text: `… and ${skipped} more`, stack: [] });
    if (entries.length > 0) this.send({ kind: 'log', entries });
    [this.entries, this.skipped, this.errors] = [[], 0, 0];
  }

  private print(level: LogEntry['level'], values: readonly unknown[]): void {
    if (this.entries.length >= BATCH_LINES) this.skipped++;
    else this.add({ level, text: formatLog(values), stack: this.parse(new Error().stack) });
  }

  /** `place` serves for a thrown value that has no stack. */
  private uncaught(error: unknown, message: string, place: string): void {
    if (++this.errors > BATCH_ERRORS) return void this.skipped++;
    const stack = error instanceof Error ? this.parse(error.stack) : [];
    const text =
      error instanceof Error
        ? String(error)
        : error === null || error === undefined
          ? message
          : `Uncaught ${describe(error)}`;
    this.add({ level: 'uncaught', text, stack: stack.length > 0 ? stack : this.parse(place) });
  }

  private add(entry: LogEntry): void {
    if (this.entries.push(entry) === 1) realClock.after(BATCH_MS, () => this.flush());
  }

  private parse(stack = ''): SiteFrame[] {
    return parseStack(stack, (url) => this.files.pathOf(url));
  }
}
