import { applyPatch, diff, type Patch } from './patch';

/**
 * An editor's copy of a cart's data. It shows a change at once, while the document is still catching up:
 * it is the document as last heard of, then the edits that are on their way there, then the stroke being drawn.
 */
export class Draft {
  /** To be read, and changed in place. It is always this same array. */
  readonly data: Uint8Array;
  private readonly document: Uint8Array;
  /** `data` without the stroke being drawn. */
  private readonly committed: Uint8Array;
  private underWay: { readonly id: number; readonly patch: Patch }[] = [];
  private lastId = 0;

  constructor(
    document: Uint8Array,
    private readonly send: (id: number, patch: Patch) => void,
  ) {
    [this.document, this.committed, this.data] = [document.slice(), document.slice(), document.slice()];
  }

  /** All that has changed in `data` since the last commit. */
  get stroke(): Patch {
    return diff(this.committed, this.data);
  }

  /** Makes all that has changed in `data` one edit of the document, and so one step of its undo. */
  commit(): void {
    const patch = this.stroke;
    if (patch.length === 0) return;
    this.committed.set(this.data);
    this.underWay.push({ id: ++this.lastId, patch });
    this.send(this.lastId, patch);
  }

  /** Takes back all that has changed since the last commit, as for a shape that is still being dragged. */
  rollBack(): void {
    this.data.set(this.committed);
  }

  /** The document has changed, and has taken or refused our edits up to `answered`. */
  documentChanged(patch: Patch, answered: number): void {
    const { stroke } = this;
    this.underWay = this.underWay.filter(({ id }) => id > answered);
    this.committed.set(applyPatch(this.document, patch));
    for (const edit of this.underWay) applyPatch(this.committed, edit.patch);
    this.rollBack();
    applyPatch(this.data, stroke);
  }
}
