import type { Key } from '../data';
import { IDENTIFIER, objectionToDouble, SPACE_IN_TAG, type Syntax, UNSEEN } from './syntax';

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield undefined NaN Infinity
  globalThis isFinite isNaN parseFloat parseInt escape unescape Array ArrayBuffer BigInt Boolean DataView Date Error
  Function JSON Map Math Number Object Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakSet`.split(/\s+/);
const PREAMBLE =
  /^(?:[ \t]*(?:\/\*(?:[^*]|\*(?!\/))*\*\/[ \t]*|\/\/[^\r\n]*|(["'])use strict\1;?[ \t]*)(?:\r\n?|\n|$)|\s+(?=["']use strict))*/;

const escapeUnits = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const string = (text: string): string =>
  JSON.stringify(text).replace(UNSEEN, escapeUnits).replace(SPACE_IN_TAG, escapeUnits);

/** Unless it is computed, the key `__proto__` sets the object's prototype. */
function keyText(key: Key): string {
  if (key === '__proto__') return `[${string(key)}]`;
  return IDENTIFIER.test(String(key)) || /^(0|[1-9]\d{0,8})$/.test(String(key)) ? String(key) : string(String(key));
}

export function javaScript(builtIns: readonly string[]): Syntax {
  return {
    comment: '//',
    preamble: PREAMBLE,
    nil: 'null',
    list: ['[', ']'],
    firstIndex: 0,
    taken: new Set([...RESERVED, ...builtIns]),
    canUnpack: false,
    isName: (text) => IDENTIFIER.test(text),
    string,
    field: (key, value) => `${keyText(key)}:${value}`,
    declare: (global, value) => `var ${global}=${value};`,
    stored: (text) => text,
    objectionTo: objectionToDouble,
    doubtAbout: () => undefined,
  };
}
