import type { Cart } from '../cart/cart';
import { withFiles } from '../cart/files';
import { isBeside, resolveBeside } from '../cart/paths';
import { CartError, UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { type CartKind, hasCartName, kindOf, openCartText, requireKind } from '../consoles/registry';
import { messageOf } from '../machine/session/channel';
import { combineWrites } from '../machine/session/file-writes';
import type { FileWrite, SaveSlot } from '../machine/session/protocol';
import type { Workspace } from './environment';
import { mergeSections } from './merge-sections';

/** The writes that wait for their turn, by the name of what they go to. */
type Backlog<Write> = Map<string, { write: Write; readonly done: Promise<void> }>;

/** The files as a running cart sees them: unsaved edits included, and no write at the cost of a person's work. */
export class CartFiles {
  private queue: Promise<unknown> = Promise.resolve();
  private readonly waitingFiles: Backlog<FileWrite> = new Map();
  private readonly waitingSaves: Backlog<Uint8Array> = new Map();

  constructor(private readonly workspace: Workspace) {}

  read(path: string): Promise<Uint8Array | undefined> {
    return this.inTurn(path, 'read', () => this.readNow(path));
  }

  list(folder: string): Promise<readonly string[]> {
    return this.inTurn(folder, 'listed', () => this.workspace.list(folder));
  }

  /** A cart of any format, as text. */
  async text(path: string): Promise<string> {
    const bytes = await this.read(path);
    if (!bytes) throw new UnreadableFile(path, 'no such file');
    return requireKind(path).format.toText(bytes, path);
  }

  /** Writes on behalf of the cart at `cartPath`. */
  write(cartPath: string, write: FileWrite): Promise<void> {
    const combine = (earlier: FileWrite): FileWrite => combineWrites([earlier, write]);
    return this.writeInTurn(this.waitingFiles, write.path, write, combine, (all) => this.writeNow(cartPath, all));
  }

  readSave(slot: SaveSlot): Promise<Uint8Array | undefined> {
    return this.inTurn(`saved data ${slot.slot}`, 'read', async () => {
      const bytes = await this.workspace.readSave(checked(slot));
      return bytes && new Uint8Array(bytes);
    });
  }

  writeSave(slot: SaveSlot, bytes: Uint8Array): Promise<void> {
    const store = (latest: Uint8Array): Promise<void> => this.workspace.writeSave(checked(slot), latest);
    return this.writeInTurn(this.waitingSaves, `saved data ${slot.slot}`, bytes, () => bytes, store);
  }

  /** Settles when everything asked for so far is done. */
  async settled(): Promise<void> {
    await this.queue;
  }

  /** One job at a time, so that a read sees every write before it. */
  private inTurn<T>(name: string, verb: string, job: () => Promise<T>): Promise<T> {
    const done = this.queue.then(job).catch((error) => {
      if (error instanceof UnreadableFile || error instanceof CartError) throw error;
      throw new UnreadableFile(name, `cannot be ${verb}: ${messageOf(error)}`);
    });
    this.queue = done.catch(() => {});
    return done;
  }

  /** A cart may write on every frame, so a slow disk gets fewer, larger writes rather than a growing queue. */
  private writeInTurn<Write>(
    backlog: Backlog<Write>,
    name: string,
    write: Write,
    combine: (earlier: Write) => Write,
    store: (write: Write) => Promise<void>,
  ): Promise<void> {
    const earlier = backlog.get(name);
    if (earlier) {
      earlier.write = combine(earlier.write);
      return earlier.done;
    }
    const done: Promise<void> = this.inTurn(name, 'written', () => {
      backlog.delete(name);
      return store(waiting.write);
    });
    const waiting = { write, done };
    backlog.set(name, waiting);
    return done;
  }

  private async writeNow(cartPath: string, write: FileWrite): Promise<void> {
    const { path, bytes, mode } = write;
    // Resolving must change nothing, or a `..` further along could lead out again.
    const isPlain = resolveBeside(cartPath, path) === path;
    if (!isPlain || !isBeside(cartPath, path)) throw new Error('a cart may write only in its own folder');
    const isCart = mode === 'replace' && hasCartName(path);
    await (isCart ? this.writeCart(requireKind(path), write) : this.workspace.write(path, bytes, mode));
  }

  private async readNow(path: string): Promise<Uint8Array | undefined> {
    const unsaved = kindOf(path)?.format.isText === false ? undefined : this.workspace.unsaved(path);
    if (unsaved) return new TextEncoder().encode(unsaved.text);
    const bytes = await this.workspace.read(path);
    // A copy, since a Node buffer does not survive the trip to a webview.
    return bytes && new Uint8Array(bytes);
  }

  /** The machine made `bytes` from the cart as it last read it; a person may have changed that since. */
  private async writeCart({ console: target, format }: CartKind, { path, bytes, base }: FileWrite): Promise<void> {
    const parse = (text: string): Cart => target.parse(new SourceFile(path, text));
    const stored = await this.workspace.read(path);
    const unsaved = this.workspace.unsaved(path);
    const currentText = unsaved?.text ?? (stored && format.toText(stored, path));
    const baseText = base && format.toText(base, path);
    if (currentText === undefined || (!unsaved && currentText === baseText)) {
      return this.workspace.write(path, bytes, 'replace');
    }

    const before = baseText === undefined ? undefined : parse(baseText);
    const { text, conflicts } = mergeSections(before, parse(format.toText(bytes, path)), parse(currentText));
    if (text !== currentText) {
      if (unsaved) await unsaved.replace(text);
      else {
        const { program } = await withFiles(
          (file) => this.readNow(file),
          (read) => openCartText(new SourceFile(path, text), read),
        );
        await this.workspace.write(path, format.fromProgram(program, stored), 'replace');
      }
    }
    if (conflicts.length > 0) {
      throw new UnreadableFile(path, `the cart's changes to ${conflicts.join(', ')} were left out, to keep your edits`);
    }
  }
}

/** A slot's names become part of a path. */
function checked(slot: SaveSlot): SaveSlot {
  if (![slot.consoleId, slot.slot].every((name) => /^[a-z0-9_-]+$/.test(name))) throw new Error('not a valid name');
  return slot;
}
