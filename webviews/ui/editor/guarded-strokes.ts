import type { Strokes } from '../../../core/editing/gesture';
import { applyPatch } from '../../../core/editing/patch';
import { questionFor, SharedMemoryWatch, type Sharer } from '../../../core/editing/shared-memory';
import type { ArtStore } from './cart-store';

/**
 * Stands in for the store in an editor of sprites or of the map, and asks before a stroke changes memory that the
 * two share. Make one for the life of the editor: it remembers a yes.
 */
export class GuardedStrokes implements Strokes {
  /** Missing when there is nothing to ask. */
  private watch: SharedMemoryWatch | undefined;

  constructor(
    private readonly cart: ArtStore,
    private readonly editor: Sharer,
  ) {
    const { sharedMemory } = cart.console.editing;
    this.watch = sharedMemory && new SharedMemoryWatch(sharedMemory);
  }

  preview(change: (data: Uint8Array) => void): void {
    this.cart.preview(change);
  }

  rollBack(): void {
    this.cart.rollBack();
  }

  edit(change: (data: Uint8Array) => void): void {
    this.preview(change);
    this.commit();
  }

  commit(): void {
    const { cart, watch } = this;
    const { sharedMemory } = cart.console.editing;
    if (!watch || !sharedMemory) return cart.commit();
    const { stroke } = cart;
    const touched = watch.touchedBy(stroke);
    if (touched.length === 0) return cart.commit();

    // The stroke waits outside the data, where no other commit can take it along.
    cart.rollBack();
    const redo = (): void => cart.edit((data) => watch.wrote(applyPatch(data, stroke), touched));
    if (!watch.holdsOthersData(cart.data)) return redo();
    cart.attempt(async () => {
      if (!(await cart.host.call('confirm', questionFor(sharedMemory, this.editor)))) return;
      this.watch = undefined;
      redo();
    });
  }
}
