import { namesIn } from '../../cart/paths';
import { bytesToString, stringToBytes } from '../../cart/text';
import type { Host } from '../../machine/host';
import { MemoryHost } from '../../machine/memory-host';
import type { Archive } from './archive';

export const STORAGE_PREFIX = 'cartwright/';

interface PageHostOptions extends Pick<Archive, 'manifest' | 'files'> {
  /** What the browser's storage holds. */
  readonly stored: ReadonlyMap<string, string>;
  readonly startTime?: Host['startTime'];
  readonly log: { log(line: string): void; warn(message: string): void };
}

/** The host of an exported game. Its files are those of the page, and what it saves is for the browser's storage. */
export class PageHost implements Host {
  readonly startTime: Host['startTime'];
  /** They would only crowd the saved games out of the storage. */
  readonly discardsCaptures = true;
  private readonly files: Map<string, Uint8Array>;
  private readonly stored: Map<string, string>;
  private readonly changes = new Map<string, string>();
  private readonly warned = new Set<string>();

  constructor(private readonly options: PageHostOptions) {
    this.startTime = options.startTime ?? new MemoryHost().startTime;
    this.files = new Map(options.files);
    this.stored = new Map(options.stored);
    for (const [key, value] of options.stored) {
      if (!key.startsWith(this.fileKey(''))) continue;
      const path = key.slice(this.fileKey('').length);
      const [base, content] = value.split(' ');
      // What `cstore` made of an older release must not hide the new one.
      const bytes = base === this.fingerprintOf(path) && decode(content);
      if (bytes) this.files.set(path, bytes);
    }
  }

  readonly readFile = (path: string): Uint8Array | undefined => this.files.get(path);

  readonly listFolder = (folder: string): string[] => namesIn(folder, this.files.keys());

  print(line: string): void {
    this.options.log.log(line);
  }

  warn(message: string): void {
    if (!this.warned.has(message)) this.options.log.warn(message);
    this.warned.add(message);
  }

  writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): void {
    // Only logs are appended to, and nobody could read them here.
    if (mode === 'append') return;
    this.files.set(path, bytes.slice());
    this.store(this.fileKey(path), `${this.fingerprintOf(path)} ${encode(bytes)}`);
  }

  readSave(slot: string): Uint8Array | undefined {
    return decode(this.stored.get(this.saveKey(slot)));
  }

  writeSave(slot: string, bytes: Uint8Array): void {
    this.store(this.saveKey(slot), encode(bytes));
  }

  /** The entries of the browser's storage that have changed since this was last asked. */
  takeChanges(): [string, string][] {
    const changes = [...this.changes];
    this.changes.clear();
    return changes;
  }

  private store(key: string, value: string): void {
    if (this.stored.get(key) !== value) this.changes.set(key, value);
    this.stored.set(key, value);
  }

  /** As on the console, games that name the same slot share it. */
  private saveKey(slot: string): string {
    return `${STORAGE_PREFIX}${this.options.manifest.console.id}/saves/${slot}`;
  }

  private fileKey(path: string): string {
    const { console, title } = this.options.manifest;
    return `${STORAGE_PREFIX}${console.id}/files/${JSON.stringify(title)}/${path}`;
  }

  private fingerprintOf(path: string): string {
    return String(this.options.files.get(path)?.reduce((hash, byte) => (Math.imul(hash, 31) + byte) >>> 0, 1) ?? 'new');
  }
}

function encode(bytes: Uint8Array): string {
  return btoa(bytesToString(bytes));
}

/** Other pages share the storage, so an entry may hold anything. */
function decode(text: string | undefined): Uint8Array | undefined {
  try {
    return text === undefined ? undefined : stringToBytes(atob(text));
  } catch {
    return undefined;
  }
}
