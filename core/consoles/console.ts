import type { Program as Syntax } from 'acorn';
import type { Cart, CartFormat, Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import type { SourceFile, Span } from '../cart/source';
import type { Finding } from '../check/finding';
import type { Editing } from '../editing/editing';
import type { Dialect } from '../lua/syntax/dialect';
import type { Lexed, Token } from '../lua/syntax/token';
import type { ApiGroup } from './api';
import type { Typing } from './typing';
import type { Launcher } from './launcher';
import type { Legend } from './legend';
import type { Publishing } from './publishing';
import type { LibraryRules } from './library-rules';
import type { CheckFacts } from './check-facts';

/** All that the rest of the product knows of a console, but for its machine: see machines.ts. */
export interface Console {
  readonly id: string;
  readonly name: string;
  readonly screen: {
    readonly width: number;
    readonly height: number;
    /** How thick the frame around the picture is, where carts can colour it. */
    readonly border?: { readonly x: number; readonly y: number };
  };
  /** The default colours as 0xRRGGBB, by the number that carts use. */
  readonly palette: readonly number[];
  readonly memory: MemoryMap;
  readonly buttons: readonly Button[];
  /** A console has this, the fields of `LuaConsole`, or both. */
  readonly javaScript?: ConsoleJavaScript;
  readonly legend: Legend;
  /** The text format comes first. */
  readonly formats: readonly CartFormat[];
  readonly editing: Editing;
  /** How the console's own program is started, if it has one. */
  readonly launcher?: Launcher;
  readonly publishing: Publishing;
  readonly budgets: readonly Budget[];
  /** Only for a console that the library has parts for. */
  readonly library?: LibraryRules;

  /** Reads the text format. Throws `UnreadableFile` if it is no cart at all; lesser faults become `problems`. */
  parse(file: SourceFile): Cart;
  link(cart: Cart, read: FileReader): Program;
  /** The tabs within a code section, without the lines that part them, if the console's editor has tabs. */
  tabsOf?(text: string, code: Span): Span[];
  /** The text of a small cart to start from. A console with two languages takes Lua unless told. */
  newCart(title: string, language?: Cart['language']): string;
}

/** A console that runs Lua. */
export interface LuaConsole extends Console {
  /** Editor language ids: of a cart, and of a file that a cart includes. */
  readonly languageIds: { readonly cart: string; readonly included: string };
  readonly dialect: Dialect;
  readonly typing: Typing;
  readonly api: readonly ApiGroup[];
  /** A text without a match includes no other file, so a search for includes need not parse it. */
  readonly includeMark: RegExp;
  readonly checkFacts: CheckFacts;
}

/** What a console is to carts in JavaScript. */
export interface ConsoleJavaScript {
  /** The editor language id of such a cart. */
  readonly languageId: string;
  /** Without the language's own objects, such as `Math`. */
  readonly api: readonly ApiGroup[];
  /** Second names of entries of `api`, each with the name that it stands for. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Globals that exist on the console although its API does not describe them. */
  readonly otherGlobals?: readonly string[];
  /** Whether the code is run as the body of a function, so that it may `return`. */
  readonly isFunctionBody?: boolean;
  /** Whether `function name() {}` sets a global wherever it stands. */
  readonly functionsAreGlobal?: boolean;
  /** The language's own globals that are left, on a console that removes the others. */
  readonly standardGlobals?: readonly string[];
  /** Where code that parses would not do on the console what it seems to. */
  findPitfalls?(syntax: Syntax, text: string): Finding[];
}

export function hasLua(console: Console): console is LuaConsole {
  return 'dialect' in console;
}

/** Something that the console allows only so much of. */
export interface Budget {
  readonly id: 'tokens' | 'chars' | 'compressed';
  /** In lower case: `characters`. */
  readonly label: string;
  readonly limit: number;
  /** Whether the console refuses to run a cart past the limit, rather than only to export it. */
  readonly stopsRunning: boolean;
  /** The console shows the count, and refuses nothing. */
  readonly isAdvisory?: boolean;
  /** Too slow to measure on every key press. */
  readonly slow?: boolean;
  /** `lexed` spares reading the code again, for a caller that has done so. */
  measure(code: string, lexed?: Lexed): number;
  /** For a budget that counts tokens: whether this one counts. */
  countsToken?(tokens: readonly Token[], index: number): boolean;
}

/** Plain data, so that it can be sent to a page. */
export interface MemoryMap {
  readonly size: number;
  readonly regions: readonly MemoryRegion[];
  /**
   * Where a running cart keeps its 16 colours. Each is a byte that picks one of `choices` (0xRRGGBB), or else three
   * bytes of red, green and blue, which begin `stride` bytes apart if there is more between them.
   */
  readonly palette: { readonly start: number; readonly choices?: readonly number[]; readonly stride?: number };
  /** The text of each byte's value, or `''` where it has none. */
  readonly characters: readonly string[];
}

export interface MemoryRegion {
  readonly name: string;
  readonly start: number;
  readonly size: number;
  readonly doc: string;
  /** Named bytes within the region, at absolute addresses. */
  readonly registers?: readonly MemoryRegion[];
  /** The picture that the region holds, or is a part of. */
  readonly picture?: MemoryPicture;
}

/** Pixels in RAM, row by row, with the leftmost of a byte in its low bits. */
export interface MemoryPicture {
  readonly name: string;
  readonly start: number;
  readonly width: number;
  readonly height: number;
  /** 4 for colours of the palette, 1 for a shape without colour. */
  readonly bitsPerPixel: 1 | 4;
  /** The side of a square, if the picture is stored as one square after another. */
  readonly tile?: number;
}

/** A gamepad button. Its index in `Console.buttons` is its bit in `Input.buttons`. */
export interface Button {
  readonly name: string;
  /** `KeyboardEvent.code`s, by player. */
  readonly keys: readonly (readonly string[])[];
  /** Button indexes of the W3C standard gamepad. The left stick counts as the d-pad, 12 to 15. */
  readonly gamepad: readonly number[];
}
