import { useLayoutEffect } from 'preact/hooks';
import type { Problem } from '../../../core/cart/problem';
import type { Console } from '../../../core/consoles/console';
import { Draft } from '../../../core/editing/draft';
import type { ArtTarget, Subject } from '../../../core/editing/editing';
import type { Patch } from '../../../core/editing/patch';
import { type Channel, messageOf } from '../../../core/machine/session/channel';
import { useRedraw } from '../use-redraw';
import type { DocumentChange, EditorHost, EditorPage, OpenedCart } from './protocol';

/** The cart that an editor shows, and its line to the extension. */
export class CartStore<Target extends ArtTarget = Console> {
  readonly name: string;
  readonly generation: number | undefined;
  /** Grows whenever `data` may have changed, so that pictures made from it can be kept until then. */
  version = 0;
  damage: readonly Problem[];
  remark: string | undefined;
  /** What the editor was last asked to show. It is a new object each time. */
  subject: Subject | undefined;
  /** Something that went wrong, until it is dismissed. */
  notice: string | undefined;

  private readonly draft: Draft;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly console: Target,
    readonly host: Channel<EditorPage, EditorHost>,
    { name, data, damage, remark, subject, generation }: OpenedCart,
  ) {
    [this.name, this.damage, this.remark, this.subject, this.generation] = [name, damage, remark, subject, generation];
    this.draft = new Draft(data, (id, patch) => this.attempt(() => host.call('edit', { id, patch, generation })));
  }

  /** As `Editing.dataOf` lays it out. Always the same array; change it only within `preview` or `edit`. */
  get data(): Uint8Array {
    return this.draft.data;
  }

  /** What has been previewed and not yet committed. */
  get stroke(): Patch {
    return this.draft.stroke;
  }

  /** Shows a part of a stroke. The document hears of it at the next `commit`. */
  preview(change: (data: Uint8Array) => void): void {
    change(this.data);
    this.changed();
  }

  /** Ends a stroke, as one step of undo. */
  commit(): void {
    this.draft.commit();
  }

  /** Takes back the stroke so far. */
  rollBack(): void {
    this.draft.rollBack();
    this.changed();
  }

  /** A change that is a whole step by itself. */
  edit(change: (data: Uint8Array) => void): void {
    this.preview(change);
    this.commit();
  }

  /** Runs something that may fail for a reason that the user should see. */
  attempt(job: () => unknown): void {
    void (async () => job())().catch((error) => this.notify(messageOf(error)));
  }

  notify(notice: string | undefined): void {
    this.notice = notice;
    this.tell();
  }

  documentChanged({ patch, answered, damage, remark }: DocumentChange): void {
    this.draft.documentChanged(patch, answered);
    [this.damage, this.remark] = [damage, remark];
    this.changed();
  }

  show(subject: Subject): void {
    this.subject = subject;
    this.tell();
  }

  /** Gives the way to stop listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private changed(): void {
    this.version++;
    this.tell();
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}

/** For the sprite and map editors, whose document need not be a cart. */
export type ArtStore = CartStore<ArtTarget>;

/** Draws a component again whenever the store changes. */
export function useCart(cart: ArtStore): void {
  const redraw = useRedraw();
  useLayoutEffect(() => cart.listen(redraw), [cart]);
}
