import type { Program } from '../../../cart/cart';
import { applyEdits } from '../../../cart/edits';
import { folderOf, isBeside, nameOf, resolveBeside } from '../../../cart/paths';
import { CartError, UnreadableFile } from '../../../cart/problem';
import { SourceFile } from '../../../cart/source';
import type { Host } from '../../../machine/host';
import { cartPaths, findCart, formatOf, linkCart, parseCart, withRom } from '../formats/index';
import { labelEdits } from '../formats/with-label';

const BLANK_CART = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n\n';

/** The files that a running cart names. Any method may throw `FilePending`. */
export class CartShelf {
  constructor(
    private readonly host: Host,
    private readonly cartPath: string,
  ) {}

  /** The name may lack its extension. */
  open(name: string): Program | undefined {
    const path = this.find(name);
    return path === undefined ? undefined : this.reporting(() => this.link(path, this.textOf(path)));
  }

  /** Changes part of a cart's data, in this cart if no other is named. A cart that is missing is made. */
  store(name: string | undefined, address: number, bytes: Uint8Array): void {
    const path = name === undefined ? this.cartPath : (this.find(name) ?? cartPaths(this.cartPath, name)[0]);
    this.rewrite(path, (text) => {
      const { rom } = parseCart(new SourceFile(path, text));
      rom.set(bytes, address);
      return withRom(text, rom);
    });
  }

  storeLabel(label: Uint8Array): void {
    this.rewrite(this.cartPath, (text) => applyEdits(text, labelEdits(text, label)));
  }

  /** The carts and folders in a folder. The cart's own is the root of the console's drive, with nothing above it. */
  list(folder: string): string[] {
    const steps: string[] = [];
    for (const step of folder.split(/[/\\]/)) {
      if (step === '..') steps.pop();
      else if (step !== '' && step !== '.') steps.push(`${step}/`);
    }
    return this.host
      .listFolder(folderOf(this.cartPath) + steps.join(''))
      .filter((name) => !name.startsWith('.') && (name.endsWith('/') || formatOf(name)))
      .sort();
  }

  /** Saves a new file, in whose name `%d` is the first free number. `make` is called after all that may throw. */
  saveCapture(name: string | undefined, extension: string, make: () => Uint8Array): void {
    const given = name?.toLowerCase().endsWith(extension) ? name.slice(0, -extension.length) : name;
    const stem = given ?? `${nameOf(this.cartPath).replace(/\.p8(\.png|\.rom)?$/i, '')}_%d`;
    const wanted = resolveBeside(this.cartPath, stem + extension);
    if (!this.mayWrite(wanted)) return;
    const folder = folderOf(wanted);
    const file = freeName(nameOf(wanted).slice(0, -extension.length), extension, this.host.listFolder(folder));
    this.host.writeFile(folder + file, make(), 'replace');
  }

  /** As on the console, a log's name ends in `.p8l` unless it is a `.txt`, so it never replaces a cart or its code. */
  log(name: string, text: string, mode: 'replace' | 'append'): void {
    const path = resolveBeside(this.cartPath, /\.(txt|p8l)$/i.test(name) ? name : `${name}.p8l`);
    if (this.mayWrite(path)) this.host.writeFile(path, new TextEncoder().encode(text), mode);
  }

  private rewrite(path: string, change: (text: string) => string): void {
    if (!this.mayWrite(path)) return;
    this.reporting(() => {
      const program = this.link(path, change(this.textOf(path)));
      const stored = formatOf(path)?.fromProgram(program, this.host.readFile(path));
      if (stored) this.host.writeFile(path, stored, 'replace');
    });
  }

  private find(name: string): string | undefined {
    return findCart(this.cartPath, name, this.host.readFile);
  }

  private textOf(path: string): string {
    const bytes = this.host.readFile(path);
    return (bytes && formatOf(path)?.toText(bytes, path)) ?? BLANK_CART;
  }

  private link(path: string, text: string): Program {
    return linkCart(parseCart(new SourceFile(path, text)), this.host.readFile);
  }

  private mayWrite(path: string): boolean {
    const isAllowed = path === this.cartPath || isBeside(this.cartPath, path);
    if (!isAllowed) this.host.warn(`${path}: not written, since a cart may write only in its own folder`);
    return isAllowed;
  }

  /** Another cart's being damaged does not end this one. */
  private reporting<T>(job: () => T): T | undefined {
    try {
      return job();
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof CartError)) throw error;
      return void this.host.warn(error.message);
    }
  }
}

/** Unlike the console, which saves to the desktop, we are among the author's art and carts: so nothing is replaced. */
function freeName(stem: string, extension: string, present: readonly string[]): string {
  const taken = new Set(present.map((name) => name.toLowerCase()));
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase()) && !formatOf(name);
  if (!stem.includes('%d') && isFree(stem + extension)) return stem + extension;
  const pattern = stem.includes('%d') && !formatOf(stem + extension) ? stem : `${stem}_%d`;
  for (let number = 0; ; number++) {
    const name = pattern.replaceAll('%d', String(number)) + extension;
    if (isFree(name)) return name;
  }
}
