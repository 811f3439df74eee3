// What files are called: `game.p8` is tested by `game.test.lua` and `game.TOPIC.test.lua`.
import { folderOf, nameOf } from '../cart/paths';
import { kindOf } from '../consoles/registry';

const TEST_FILE = /\.test\.(lua|js)$/i;

/** A text without a match defines no test. */
export const MENTIONS_TEST = /\btest_[^\s(=]+\s*(\(\s*[)/-]|=\s*(function|async|\())/;

export function isTestFile(path: string): boolean {
  return TEST_FILE.test(nameOf(path).slice(1));
}

/** As `Cart.language`. */
export function languageOfTestFile(path: string): string {
  return /\.js$/i.test(path) ? 'JavaScript' : 'Lua';
}

/** The path of a cart, or of a file that it includes, without its extension. */
export function stemOf(path: string): string {
  const length = kindOf(path)?.format.extension.length;
  return length ? path.slice(0, -length) : path.replace(/\.[^./]*$/, '');
}

/** The stems of the files that a test file may be named after, longest first. */
export function subjectsOf(testFile: string): string[] {
  const words = nameOf(testFile).replace(TEST_FILE, '').split('.');
  return words.map((_, dropped) => folderOf(testFile) + words.slice(0, words.length - dropped).join('.'));
}

/** The test file that is named after a file and nothing else. */
export function testFileOf(path: string, language: string): string {
  return `${stemOf(path)}.test.${language === 'Lua' ? 'lua' : 'js'}`;
}

export function screensFolderOf(cart: string): string {
  return `${stemOf(cart)}.screens`;
}
