import { FilePending, type FileReader, type FolderLister } from '../../cart/files';
import type { Host } from '../host';
import { joinBytes, sameBytes } from '../../cart/bytes';
import { type Channel, messageOf } from './channel';
import type { Cancel, Clock } from './clock';
import { OutputBuffer } from './output-buffer';
import type { AdapterSide, FileWrite, MachineSide } from './protocol';

const FLUSH_MS = 50;

type Cache<T = Uint8Array> = Map<string, T | undefined>;

/** The host of one run, whose files lie at the other end of a channel. It answers from a cache and writes in batches. */
export class RemoteHost implements Host {
  readonly startTime: Host['startTime'];
  /** Settles when the file or save that the machine last missed has come. */
  fetched: Promise<void> = Promise.resolve();

  private readonly output: OutputBuffer;
  private readonly files: Cache = new Map();
  private readonly saves: Cache = new Map();
  private readonly listings: Cache<readonly string[]> = new Map();
  private readonly unsentFiles = new Map<string, Omit<FileWrite, 'bytes'> & { parts: Uint8Array[] }>();
  private readonly unsentSaves = new Map<string, Uint8Array>();
  private writesUnderWay = 0;
  private cancelFlush: Cancel | undefined;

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
    this.flushSoon();
  }

  warn(message: string): void {
    this.output.warn(message);
    this.flushSoon();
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
    const unsent = this.unsentFiles.get(path);
    if (unsent && mode === 'append') unsent.parts.push(bytes);
    else this.unsentFiles.set(path, { path, mode, parts: [bytes], base: unsent ? unsent.base : this.files.get(path) });
    if (mode === 'replace') this.files.set(path, bytes);
    else this.files.delete(path);
    this.flushSoon();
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
    this.flushSoon();
  }

  /** Sends everything that is held back. */
  flush(): void {
    this.cancelFlush?.();
    this.cancelFlush = undefined;
    this.sendOutput();
    for (const { parts, ...write } of this.unsentFiles.values()) {
      void this.track(this.adapter.call('writeFile', { ...write, bytes: joinBytes(parts) }));
    }
    for (const [slot, bytes] of this.unsentSaves) {
      void this.track(this.adapter.call('writeSave', { consoleId: this.consoleId, slot, bytes }));
    }
    this.unsentFiles.clear();
    this.unsentSaves.clear();
  }

  private read<T>(cache: Cache<T>, key: string, fetchValue: () => Promise<T | undefined>): T | undefined {
    if (cache.has(key)) return cache.get(key);
    this.flush();
    this.fetched = fetchValue()
      .catch((error) => void this.warn(messageOf(error)))
      .then((value) => void cache.set(key, value));
    throw new FilePending(key);
  }

  private flushSoon(): void {
    this.cancelFlush ??= this.clock.after(FLUSH_MS, () => {
      this.cancelFlush = undefined;
      if (this.writesUnderWay === 0) return this.flush();
      // A slow disk gets fewer, larger writes rather than a growing queue.
      this.sendOutput();
      this.flushSoon();
    });
  }

  private sendOutput(): void {
    const batch = this.output.take();
    if (batch.length > 0) this.adapter.notify('output', batch);
  }

  private async track(write: Promise<void>): Promise<void> {
    this.writesUnderWay++;
    await write.catch((error) => this.warn(messageOf(error)));
    this.writesUnderWay--;
  }
}
