import type { Disposable, Uri } from 'vscode';
import type { Item, Mention } from '../../core/editing/mentions';
import type { Patch } from '../../core/editing/patch';
import type { MapRequest, Reading } from '../../webviews/ui/editor/protocol';

/** The document behind one editor. `read` and `apply` are called one at a time. */
export interface Edited {
  /** Where it is stored. */
  readonly stored: Uri;
  /** Its name without the extension. */
  readonly stem: string;
  /** Throws `UnreadableFile` or `CartError`. */
  read(): Reading | Promise<Reading>;
  /** Makes a change to the data of the last reading, as one step of undo. */
  apply(patch: Patch): Promise<void>;
  /** Calls back whenever a reading might give something new. */
  watch(onChange: () => void): Disposable;
  mentions?(item: Item): Promise<Mention[]>;
  changeMaps?(request: MapRequest): Promise<void>;
}
