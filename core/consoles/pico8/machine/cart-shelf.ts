import type { Program } from '../../../cart/cart';
import { isBeside, resolveBeside } from '../../../cart/paths';
import { CartError, UnreadableFile } from '../../../cart/problem';
import { SourceFile } from '../../../cart/source';
import type { Host } from '../../../machine/host';
import { cartPaths, findCart, formatOf, linkCart, parseCart, withRom } from '../formats/index';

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
    if (!this.mayWrite(path)) return;
    this.reporting(() => {
      const text = this.textOf(path);
      const { rom } = parseCart(new SourceFile(path, text));
      rom.set(bytes, address);
      const stored = formatOf(path)?.fromProgram(this.link(path, withRom(text, rom)), this.host.readFile(path));
      if (stored) this.host.writeFile(path, stored, 'replace');
    });
  }

  /** As on the console, a log's name ends in `.p8l` unless it is a `.txt`, so it never replaces a cart or its code. */
  log(name: string, text: string, mode: 'replace' | 'append'): void {
    const path = resolveBeside(this.cartPath, /\.(txt|p8l)$/i.test(name) ? name : `${name}.p8l`);
    if (this.mayWrite(path)) this.host.writeFile(path, new TextEncoder().encode(text), mode);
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
