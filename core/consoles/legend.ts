import type { Role } from './api';

/** What the numbers and signs in a console's code mean. Texts are Markdown. */
export interface Legend {
  /** By number, where every cart has the same colours. */
  readonly colorNames?: ReadonlyMap<number, string>;
  /** Colours as 0xRRGGBB, from number `first` on, that only the palette numbered `palette` can show. */
  readonly hiddenColors?: { readonly first: number; readonly palette: number; readonly colors: readonly number[] };
  readonly players: number;
  /** Whether button numbers go on past the first player's, to name the others' buttons. */
  readonly buttonsRunOn: boolean;
  /** `KeyboardEvent.code`s by the console's own key code. */
  readonly keys: ReadonlyMap<number, string>;
  readonly stats?: ReadonlyMap<number, Stat>;
  /** Globals that a cart starts with and that are no part of the API, by name as a person writes it. */
  readonly constants?: ReadonlyMap<string, Constant>;
  /** By spelling. Others are `unary @` and its like, `op=`, `short if`, `short while` and `if do`. */
  readonly syntax: ReadonlyMap<string, SyntaxNote>;
  /** Code that no cart includes has no `rom`. */
  describeSfx(sfx: number, rom?: Uint8Array): string | undefined;
  describeMusic(music: number, rom?: Uint8Array): string | undefined;
}

export interface Constant {
  readonly value: number;
  readonly role: Role;
}

export interface Stat {
  readonly doc: string;
  /** What the argument after the number means. */
  readonly argument?: Role;
}

export interface SyntaxNote {
  /** How it is written: `a \ b`. */
  readonly form: string;
  readonly doc: string;
  readonly example: string;
}
