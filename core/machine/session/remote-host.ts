import { sameBytes } from '../../cart/bytes';
import { FilePending, type FileReader, type FolderLister } from '../../cart/files';
import type { Host } from '../host';
import { type Channel, messageOf } from './channel';
import type { Cancel, Clock } from './clock';
import { combineWrites } from './file-writes';
import { OutputBuffer } from './output-buffer';
import type { AdapterSide, FileWrite, MachineSide } from './protocol';

const OUTPUT_MS = 50;

type Cache<T = Uint8Array> = Map<string, T | undefined>;

/** The host of one run, whose files lie at the other end of a channel. It answers from a cache. */
export class RemoteHost implements Host {
  readonly startTime: Host['startTime'];
  /** Settles when the file or save that the machine last missed has come. */
  fetched: Promise<void> = Promise.resolve();

  private readonly output: OutputBuffer;
  private readonly files: Cache = new Map();
  private readonly saves: Cache = new Map();
  private readonly listings: Cache<readonly string[]> = new Map();
  private readonly unsentFiles = new Map<string, FileWrite[]>();
  private readonly unsentSaves = new Map<string, Uint8Array>();
  private cancelOutput: Cancel | undefined;
  private cancelWrites: Cancel | undefined;

  constructor(
    private readonly adapter: Channel<MachineSide, AdapterSide>,
    private readonly clock: Clock,
    private readonly consoleId: string,
  ) {
    const date = clock.date();
    this.startTime = { epochMs: date.getTime(), utcOffsetMinutes: -date.getTimezoneOffset() };
    this.output = new OutputBuffer(clock);
  }

  print(line: string): void {
    this.output.print(line);
    this.sendOutputSoon();
  }

  warn(message: string): void {
    this.output.warn(message);
    this.sendOutputSoon();
  }

  /** For the debugger's own messages, which unlike warnings are shown every time. */
  log(message: string): void {
    this.output.log(message);
    this.sendOutputSoon();
  }

  readonly readFile: FileReader = (path) =>
    this.read(this.files, path, () => this.adapter.call('readFile', path))?.slice();

  /** A listing serves once, so that the next shows what has been written since, by the cart or by anyone else. */
  readonly listFolder: FolderLister = (folder) => {
    const names = this.read(this.listings, folder, () => this.adapter.call('listFolder', folder));
    this.listings.delete(folder);
    return names ?? [];
  };

  writeFile(path: string, written: Uint8Array, mode: FileWrite['mode']): void {
    const bytes = new Uint8Array(written);
    const unsent = this.unsentFiles.get(path) ?? [];
    unsent.push({ path, mode, bytes, base: this.files.get(path) });
    this.unsentFiles.set(path, unsent);
    if (mode === 'replace') this.files.set(path, bytes);
    else this.files.delete(path);
    this.sendWritesSoon();
  }

  readSave(slot: string): Uint8Array | undefined {
    return this.read(this.saves, slot, () =>
      this.adapter.call('readSave', { consoleId: this.consoleId, slot }),
    )?.slice();
  }

  writeSave(slot: string, written: Uint8Array): void {
    if (sameBytes(this.saves.get(slot), written)) return;
    const bytes = new Uint8Array(written);
    this.saves.set(slot, bytes);
    this.unsentSaves.set(slot, bytes);
    this.sendWritesSoon();
  }

  /** Sends everything that is held back. */
  flush(): void {
    this.sendOutput();
    this.sendWrites();
  }

  private read<T>(cache: Cache<T>, key: string, fetchValue: () => Promise<T | undefined>): T | undefined {
    if (cache.has(key)) return cache.get(key);
    this.flush();
    this.fetched = fetchValue()
      .catch((error) => void this.warn(messageOf(error)))
      .then((value) => void cache.set(key, value));
    throw new FilePending(key);
  }

  private sendOutputSoon(): void {
    this.cancelOutput ??= this.clock.after(OUTPUT_MS, () => this.sendOutput());
  }

  private sendOutput(): void {
    this.cancelOutput?.();
    this.cancelOutput = undefined;
    const batch = this.output.take();
    if (batch.length > 0) this.adapter.notify('output', batch);
  }

  /** As soon as the machine's turn is over: closing the player ends its thread without notice. */
  private sendWritesSoon(): void {
    this.cancelWrites ??= this.clock.after(0, () => this.sendWrites());
  }

  private sendWrites(): void {
    this.cancelWrites?.();
    this.cancelWrites = undefined;
    const { adapter, consoleId } = this;
    const warn = (error: unknown): void => this.warn(messageOf(error));
    for (const writes of this.unsentFiles.values()) adapter.call('writeFile', combineWrites(writes)).catch(warn);
    for (const [slot, bytes] of this.unsentSaves) adapter.call('writeSave', { consoleId, slot, bytes }).catch(warn);
    this.unsentFiles.clear();
    this.unsentSaves.clear();
  }
}
