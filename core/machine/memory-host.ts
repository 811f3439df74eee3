import type { FileReader, FolderLister } from '../cart/files';
import { namesIn } from '../cart/paths';
import type { Host } from './host';

/** A host that changes nothing outside itself: what the cart prints, writes and saves stays here. */
export class MemoryHost implements Host {
  readonly lines: string[] = [];
  readonly warnings: string[] = [];
  /** What the cart wrote, by path. */
  readonly files = new Map<string, Uint8Array>();
  readonly saves = new Map<string, Uint8Array>();
  /** Fixed, so that a cart that reads the date runs the same every time. */
  readonly startTime = { epochMs: Date.UTC(2000, 0, 1, 12), utcOffsetMinutes: 0 };

  /** These give the files that the cart has not written itself. */
  constructor(
    private readonly readOutside?: FileReader,
    private readonly listOutside?: FolderLister,
  ) {}

  readonly readFile: FileReader = (path) => this.files.get(path) ?? this.readOutside?.(path);

  readonly listFolder: FolderLister = (folder) => [
    ...new Set([...(this.listOutside?.(folder) ?? []), ...namesIn(folder, this.files.keys())]),
  ];

  print(line: string): void {
    this.lines.push(line);
  }

  warn(message: string): void {
    this.warnings.push(message);
  }

  writeFile(path: string, bytes: Uint8Array, mode: 'replace' | 'append'): void {
    const written = this.files.get(path);
    if (mode === 'replace') this.files.set(path, new Uint8Array(bytes));
    else this.files.set(path, append(written ?? new Uint8Array(this.readOutside?.(path) ?? []), bytes));
  }

  readSave(slot: string): Uint8Array | undefined {
    return this.saves.get(slot);
  }

  writeSave(slot: string, bytes: Uint8Array): void {
    this.saves.set(slot, new Uint8Array(bytes));
  }
}

/** Grows into the spare room behind `head`, which must own its buffer: a cart may log a line every frame for hours. */
function append(head: Uint8Array, tail: Uint8Array): Uint8Array {
  const length = head.length + tail.length;
  const fits = length <= head.buffer.byteLength;
  const joined = new Uint8Array(fits ? head.buffer : new ArrayBuffer(length * 2), 0, length);
  if (!fits) joined.set(head);
  joined.set(tail, head.length);
  return joined;
}
