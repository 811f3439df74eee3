// The names, numbers, extensions and comment marks are facts from TIC-80's source.
import { tagOf } from '../tags';

/** A language that the console runs. */
export interface CartLanguage {
  readonly name: string;
  /** What the `script:` tag says; older versions of the console took the later ones too. */
  readonly tags: readonly string[];
  /** What the language chunk holds. */
  readonly id: number;
  readonly extension: string;
  /** What starts each line of data in a text cart. */
  readonly comment: string;
}

export const LUA: CartLanguage = { name: 'Lua', tags: ['lua'], id: 10, extension: '.lua', comment: '--' };

export const LANGUAGES: readonly CartLanguage[] = [
  LUA,
  { name: 'Ruby', tags: ['ruby'], id: 11, extension: '.rb', comment: '#' },
  { name: 'JavaScript', tags: ['js', 'javascript'], id: 12, extension: '.js', comment: '//' },
  { name: 'MoonScript', tags: ['moon', 'moonscript'], id: 13, extension: '.moon', comment: '--' },
  { name: 'Fennel', tags: ['fennel'], id: 14, extension: '.fnl', comment: ';;' },
  { name: 'Squirrel', tags: ['squirrel'], id: 15, extension: '.nut', comment: '//' },
  { name: 'Wren', tags: ['wren'], id: 16, extension: '.wren', comment: '//' },
  { name: 'WebAssembly', tags: ['wasm'], id: 17, extension: '.wasmp', comment: '--' },
  { name: 'Janet', tags: ['janet'], id: 18, extension: '.janet', comment: '#' },
  { name: 'Scheme', tags: ['scheme'], id: 19, extension: '.scm', comment: ';;' },
  { name: 'Python', tags: ['python'], id: 20, extension: '.py', comment: '#' },
];

/** A pattern for any of the comment marks. */
export const ANY_COMMENT = [...new Set(LANGUAGES.map(({ comment }) => comment))].join('|');

/** The language that a cart's `script:` tag names, or else its language chunk. */
export function declaredLanguage(code: string, id?: number): CartLanguage | undefined {
  const tag = tagOf(code, 'script') ?? '';
  return LANGUAGES.find(({ tags }) => tags.includes(tag)) ?? LANGUAGES.find((language) => language.id === id);
}

/** Nothing for a binary cart. */
export function languageOfFile(path: string): CartLanguage | undefined {
  return LANGUAGES.find(({ extension }) => path.toLowerCase().endsWith(extension));
}
