import type { Cart } from '../cart/cart';
import type { TextEdit } from '../cart/edits';
import type { Extent } from './grid';
import type { NamedMaps, TileMap } from './map';
import type { SharedMemory } from './shared-memory';
import type { Music } from './music';
import type { Sounds } from './sounds';
import type { Sprites } from './sprites';

export const EDITOR_KINDS = ['sprite', 'map', 'sfx', 'music'] as const;
export type EditorKind = (typeof EDITOR_KINDS)[number];

/** What an editor is asked to show. */
export interface Subject {
  readonly bank?: number;
  /** A sprite, a sound or a piece of music, by the number that carts use. */
  readonly item?: number;
  /** For the sprite editor: the cart's picture in place of its sprites. */
  readonly isLabel?: boolean;
}

/** An editor, and what it shows. */
export interface View {
  readonly kind: EditorKind;
  readonly subject?: Subject;
}

export const NOUNS: Record<EditorKind, string> = { sprite: 'sprites', map: 'map', sfx: 'sounds', music: 'music' };

export function titleOf({ kind, subject }: View): string {
  return `Edit ${subject?.isLabel ? 'label' : NOUNS[kind]}`;
}

/** All that the sprite and map editors know of a document. They work on its data as bytes. */
export interface ArtEditing {
  readonly bankCount: number;
  readonly sprites: Sprites;
  /** Missing where the document has none to show. */
  readonly map?: TileMap;
  /** Where it has a list of maps, of which `map` is one. */
  readonly namedMaps?: NamedMaps;
  /** Only where sprites and map overlap. */
  readonly sharedMemory?: SharedMemory;
}

/** What those two editors draw for. A console is one. */
export interface ArtTarget {
  readonly name: string;
  readonly screen: Extent;
  readonly editing: ArtEditing;
}

/** All that the editors know of a console. They work on the cart's data as bytes, and never see its text. */
export interface Editing extends ArtEditing {
  /** Where each data section is edited, by its name. */
  readonly sectionViews: ReadonlyMap<string, View>;
  readonly map: TileMap;
  readonly sounds: Sounds;
  readonly music: Music;
  /** As much of the cart's `rom` as is saved, and whatever else the editors can change. Its length is the same for all carts. */
  dataOf(cart: Cart): Uint8Array;
  /** The fewest rows to change or add for the text to hold `data`, in the order of the text. */
  editsFor(text: string, data: Uint8Array): TextEdit[];
}
