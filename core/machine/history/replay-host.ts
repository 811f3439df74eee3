import { sameBytes } from '../../cart/bytes';
import type { FileReader, FolderLister } from '../../cart/files';
import type { Host } from '../host';
import { outsideTime } from './outside-time';

/** What has really happened, which going back in time does not undo. */
interface Ledger {
  /** Of outputs and writes. */
  done: number;
  readonly reads: Map<string, { readonly frame: number; readonly answer: unknown }>;
  /** What each file last gave, so that a cart which reads one on every frame keeps one copy. */
  readonly latest: Map<string, Uint8Array>;
  /** Saved data as the run first found it. */
  readonly saves: Map<string, Uint8Array | undefined>;
  isMuted: boolean;
}

/** A host that lets each output and write happen once, and answers each read as it did the first time. */
export class ReplayHost implements Host {
  readonly startTime: Host['startTime'];
  frame = 0;
  /** The outputs and writes that the machine has asked for. Snapshots hold it. */
  private asked = 0;
  private readonly ledger = outsideTime<Ledger>({
    done: 0,
    reads: new Map(),
    latest: new Map(),
    saves: new Map(),
    isMuted: false,
  });

  constructor(private readonly real: Host) {
    this.startTime = outsideTime(real).startTime;
  }

  readonly readFile: FileReader = (path) => this.recall(`file ${path}`, () => this.readShared(path));

  readonly listFolder: FolderLister = (folder) => this.recall(`folder ${folder}`, () => this.real.listFolder(folder));

  readSave(slot: string): Uint8Array | undefined {
    const bytes = this.recall(`save ${slot}`, () => this.real.readSave(slot));
    if (!this.ledger.saves.has(slot)) this.ledger.saves.set(slot, bytes);
    return bytes;
  }

  get initialSaves(): Map<string, Uint8Array> {
    return new Map([...this.ledger.saves].flatMap(([slot, bytes]) => (bytes ? [[slot, bytes] as const] : [])));
  }

  print(line: string): void {
    if (this.isNew()) this.real.print(line);
  }

  warn(message: string): void {
    if (this.isNew()) this.real.warn(message);
  }

  writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): void {
    if (this.isNew()) this.real.writeFile(path, bytes, mode);
  }

  writeSave(slot: string, bytes: Uint8Array): void {
    if (this.isNew()) this.real.writeSave(slot, bytes);
  }

  /** For work whose effects will be undone. */
  set isMuted(isMuted: boolean) {
    this.ledger.isMuted = isMuted;
  }

  /** From here on, all that the machine does is new. */
  dropFuture(): void {
    const { ledger } = this;
    ledger.done = this.asked;
    for (const [key, { frame }] of ledger.reads) if (frame > this.frame) ledger.reads.delete(key);
  }

  /** Lets the debugger's own commands through, wherever in time they are given. */
  unrecorded<T>(job: () => T): T {
    const { ledger, asked } = this;
    const { done } = ledger;
    ledger.done = asked;
    try {
      return job();
    } finally {
      ledger.done = done;
      this.asked = asked;
    }
  }

  private isNew(): boolean {
    const { ledger } = this;
    if (++this.asked <= ledger.done || ledger.isMuted) return false;
    ledger.done = this.asked;
    return true;
  }

  private readShared(path: string): Uint8Array | undefined {
    const { latest } = this.ledger;
    const bytes = this.real.readFile(path);
    if (bytes && !sameBytes(latest.get(path), bytes)) latest.set(path, bytes);
    return bytes && latest.get(path);
  }

  private recall<T>(what: string, read: () => T): T {
    const { reads } = this.ledger;
    const key = `${this.frame} ${this.asked} ${what}`;
    if (!reads.has(key)) reads.set(key, { frame: this.frame, answer: read() });
    return reads.get(key)?.answer as T;
  }
}
