// What an editor's page and the extension say to each other.
import type { Place, Problem } from '../../../core/cart/problem';
import type { Subject, View } from '../../../core/editing/editing';
import type { Item, Mention } from '../../../core/editing/mentions';
import type { Patch } from '../../../core/editing/patch';
import type { ArtLayout } from '../../../core/pixelbox/art/layout';

/** A document as an editor sees it: a console's cart, or a Pixelbox project's tilesheet or maps. */
export type Reading = ({ readonly consoleId: string } | { readonly layout: ArtLayout }) & {
  readonly data: Uint8Array;
  readonly damage: readonly Problem[];
  /** Something to know that has no place in a text. */
  readonly remark?: string;
};

export type OpenedCart = Reading & {
  /** The file's, without its folder. */
  readonly name: string;
  /** Counts how often the page has been given the whole document. */
  readonly generation?: number;
  readonly subject?: Subject;
};

/** All but a choice are asked about in a dialog, and act on the chosen map. */
export type MapRequest =
  | { readonly action: 'choose'; readonly index: number }
  | { readonly action: 'add' | 'rename' | 'resize' | 'sheet' | 'delete' };

export interface DocumentChange {
  readonly patch: Patch;
  /** The last of the page's edits that the document has taken or refused. */
  readonly answered: number;
  readonly damage: readonly Problem[];
  readonly remark?: string;
}

export interface FileFilter {
  readonly label: string;
  readonly extensions: readonly string[];
}

/** Served by the page. */
export interface EditorPage {
  documentChanged(change: DocumentChange): void;
  /** The data is laid out anew, as for another map or palette, or can be read at last. */
  reopened(opened: OpenedCart): void;
  show(subject: Subject): void;
}

/** Served by the extension. A call that fails is for the page to show. */
export interface EditorHost {
  open(): Promise<OpenedCart>;
  edit(edit: { id: number; patch: Patch; generation?: number }): Promise<void>;
  changeMaps(request: MapRequest): Promise<void>;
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
