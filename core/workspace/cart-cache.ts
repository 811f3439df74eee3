import type { ProjectFiles } from './project-files';

/** Something worked out from a cart, and the files besides the cart that it depends on. */
export interface Derived<Value> {
  readonly value: Value;
  readonly includes: readonly string[];
}

/** Keeps a value for each stored cart until the cart, or one of its includes, changes. */
export class CartCache<Value> {
  private readonly entries = new Map<string, Derived<Value> & { readonly stamp: string }>();

  constructor(
    private readonly files: ProjectFiles,
    private readonly derive: (cart: string) => Promise<Derived<Value>>,
  ) {}

  async get(cart: string): Promise<Value> {
    if (this.files.openText(cart) !== undefined) return (await this.derive(cart)).value;
    const known = this.entries.get(cart);
    const own = await this.stampOf([cart]);
    if (known && known.stamp === own + (await this.stampOf(known.includes))) return known.value;
    const derived = await this.derive(cart);
    this.entries.set(cart, { ...derived, stamp: own + (await this.stampOf(derived.includes)) });
    return derived.value;
  }

  private async stampOf(paths: readonly string[]): Promise<string> {
    return JSON.stringify(
      await Promise.all(paths.map(async (path) => this.files.openText(path) ?? this.files.stamp(path))),
    );
  }
}
