import { STANDARD_DOCS } from './standard-docs';

/** One of the language's own functions, values or objects. */
export interface Standard {
  /** `Math.floor`, `parseInt`, or `array.push` for a member of every array. */
  readonly path: string;
  readonly name: string;
  /** Missing for what is no function. */
  readonly parameters?: readonly { readonly name: string; readonly optional: boolean }[];
  readonly doc: string;
}

/** By owner and name. The globals have the owner `''`. */
export const STANDARD: ReadonlyMap<string, ReadonlyMap<string, Standard>> = new Map(
  Object.entries(STANDARD_DOCS).map(([owner, docs]) => {
    const members = Object.entries(docs).map(([form, doc]): [string, Standard] => {
      const [name, list] = form.split(/[()]/) as [string, string?];
      const parameters = list
        ?.match(/[^, ]+/g)
        ?.map((word) => ({ name: word.replace('?', ''), optional: word.endsWith('?') }));
      const path = owner ? `${owner}.${name}` : name;
      return [name, { path, name, doc, parameters: list === '' ? [] : parameters }];
    });
    return [owner, new Map(members)];
  }),
);

/** The globals that games seldom want, and that are not described. */
const RARE_GLOBALS = `AggregateError ArrayBuffer BigInt BigInt64Array BigUint64Array DataView EvalError Float16Array
  Function Iterator
  InternalError Proxy RangeError ReferenceError Reflect RegExp SharedArrayBuffer SyntaxError TypeError URIError
  Uint8ClampedArray WeakMap WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval unescape`;

export const STANDARD_GLOBALS: ReadonlySet<string> = new Set([
  ...(STANDARD.get('')?.keys() ?? []),
  ...RARE_GLOBALS.split(/\s+/),
]);

/** Members that the language itself looks for, or that objects which are not described here have. */
const PROTOCOL = `__proto__ arguments buffer byteLength byteOffset callee catch cause configurable constructor done
  enumerable exec finally flags get groups index input lastIndex message name next prototype raw return set source stack
  subarray test then throw toJSON toLocaleString toString value valueOf writable`;

export const PROTOCOL_MEMBERS: ReadonlySet<string> = new Set(PROTOCOL.split(/\s+/));

export function standardMember(owner: string | undefined, name: string): Standard | undefined {
  return owner === undefined ? undefined : STANDARD.get(owner)?.get(name);
}

/** What a member of a value that is not known may be: `push` is an array's. */
export function likelyMembers(name: string): Standard[] {
  return ['array', 'string', 'map', 'set', 'number', 'function'].flatMap((owner) => standardMember(owner, name) ?? []);
}
