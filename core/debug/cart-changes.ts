import { withFiles } from '../cart/files';
import { type OpenCart, openEditedCart } from '../consoles/registry';
import type { ReloadOptions } from '../machine/internals';
import { CartFiles } from './cart-files';
import type { Workspace } from './environment';
import { noticingWrites, type OwnWrite } from './own-writes';

/** Why to look: the text changed in an editor, a file was touched on disk, or a person saved one. */
export type Cause = 'edit' | 'disk' | 'save';

interface Version {
  readonly code: string;
  readonly rom: Uint8Array;
}

/** A cart as a launch or a reload would take it now, with unsaved edits. Throws `UnreadableFile`. */
export function readCart(path: string, workspace: Workspace): Promise<OpenCart> {
  const files = new CartFiles(workspace);
  const text = workspace.unsaved(path)?.text;
  return withFiles(
    (file) => files.read(file),
    (read) => openEditedCart(path, text, read),
  );
}

/** Tells what a person has changed in a running cart's files, apart from what the cart wrote to them itself. */
export class CartChanges {
  /** The cart, and what it includes or requires, whether or not that exists. */
  paths: ReadonlySet<string>;
  /** What the machine must be given, so that its writes are known for its own. */
  readonly cartWorkspace: Workspace;

  /** What the machine has, where that is known. */
  private running: Partial<Version> = {};
  private storedCode: string | undefined;
  /** Those that the files may not yet have shown when they were last read. */
  private ownWrites: OwnWrite[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly workspace: Workspace,
  ) {
    this.paths = new Set([path]);
    this.cartWorkspace = noticingWrites(
      workspace,
      path,
      (write) => this.paths.has(write.path) && this.ownWrites.push(write),
    );
  }

  /** The machine is taking the files as they are now. */
  reset(): Promise<void> {
    return this.inTurn(async () => {
      this.storedCode = await this.readStoredCode();
      this.running = (await this.readCurrent()) ?? {};
    });
  }

  /** The machine may not have the code that it was last given. */
  doubtCode(): void {
    this.running = { rom: this.running.rom };
  }

  /** What is new since the last call. Code counts only once it is saved; data counts at once. */
  take(cause: Cause): Promise<ReloadOptions> {
    return this.inTurn(async () => {
      const landed = new Set(this.ownWrites.filter(({ isDone }) => isDone));
      const storedBefore = this.storedCode;
      if (cause !== 'edit' || landed.size > 0) this.storedCode = await this.readStoredCode();
      const current = await this.readCurrent();
      const { ownWrites } = this;
      this.ownWrites = ownWrites.filter((write) => !landed.has(write));

      const wroteCode = ownWrites.some(({ path }) => path !== this.path);
      const wasSaved = cause === 'save' || (this.storedCode !== storedBefore && !wroteCode);
      // Trying to load it is what tells the person why it cannot be read.
      if (!current) return { code: wasSaved, data: false };
      const code = wasSaved && current.code !== this.running.code;
      const { rom } = this.running;
      const data = current.rom.some(
        (byte, address) => byte !== rom?.[address] && !ownWrites.some((write) => write.data.get(address) === byte),
      );
      this.running = { code: code ? current.code : this.running.code, rom: current.rom };
      return { code, data };
    });
  }

  private async readCurrent(): Promise<Version | undefined> {
    const cart = await readCart(this.path, this.workspace).catch(() => undefined);
    if (!cart) return undefined;
    this.paths = new Set([this.path, ...cart.program.includes.map(({ target }) => target)]);
    return { code: codeOf(cart), rom: cart.program.cart.rom };
  }

  private readStoredCode(): Promise<string | undefined> {
    return readCart(this.path, { ...this.workspace, unsaved: () => undefined }).then(codeOf, () => undefined);
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => {});
    return done;
  }
}

/** Only good for comparing. The last line end is left out, since a cart that stores data may have to add one. */
function codeOf({ program }: OpenCart): string {
  return JSON.stringify([program.source, ...(program.modules ?? [])].map(({ text }) => text.trimEnd()));
}
