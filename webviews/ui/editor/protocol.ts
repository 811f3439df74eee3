// What an editor's page and the extension say to each other.
import type { Place, Problem } from '../../../core/cart/problem';
import type { Subject, View } from '../../../core/editing/editing';
import type { Item, Mention } from '../../../core/editing/mentions';
import type { Patch } from '../../../core/editing/patch';

export interface OpenedCart {
  readonly consoleId: string;
  /** The file's, without its folder. */
  readonly name: string;
  readonly data: Uint8Array;
  readonly damage: readonly Problem[];
  readonly subject?: Subject;
}

export interface DocumentChange {
  readonly patch: Patch;
  /** The last of the page's edits that the document has taken or refused. */
  readonly answered: number;
  readonly damage: readonly Problem[];
}

export interface FileFilter {
  readonly label: string;
  readonly extensions: readonly string[];
}

/** Served by the page. */
export interface EditorPage {
  documentChanged(change: DocumentChange): void;
  show(subject: Subject): void;
}

/** Served by the extension. A call that fails is for the page to show. */
export interface EditorHost {
  open(): OpenedCart;
  edit(edit: { id: number; patch: Patch }): Promise<void>;
  openEditor(view: View): Promise<void>;
  reveal(place: Place): Promise<void>;
  /** The calls that pass this sprite, sound or piece of music as a plain number. */
  mentions(item: Item): Promise<Mention[]>;
  /** Asks in a dialog. `action` labels the button that says yes. */
  confirm(question: { message: string; detail?: string; action: string }): Promise<boolean>;
  readClipboard(): Promise<string>;
  writeClipboard(text: string): Promise<void>;
  pickFile(filter: FileFilter): Promise<{ name: string; bytes: Uint8Array } | undefined>;
  /** `suffix` follows the cart's name in the name that is offered: `-sprites.png`. */
  saveFile(file: { suffix: string; filter: FileFilter; bytes: Uint8Array }): Promise<void>;
}
