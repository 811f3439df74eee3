import { ArgumentError, LuaError } from '../../../runtime/errors';
import { MAX_LENGTH, shown } from '../bytes';

type FieldKind =
  | 'signed'
  | 'unsigned'
  | 'float'
  /** A string of `size` bytes. */
  | 'fixed'
  /** A string after its length, which takes `size` bytes. */
  | 'counted'
  /** A string before a zero byte. */
  | 'terminated'
  /** `size` bytes, perhaps none, that hold no value. */
  | 'filler';

export interface Field {
  readonly kind: FieldKind;
  readonly size: number;
  /** Its offset must be a multiple of this. */
  readonly alignment: number;
  readonly isBigEndian: boolean;
}

/** Sizes are those of a 64-bit PC. */
const SHAPES: Partial<Record<string, readonly [FieldKind, number]>> = {
  b: ['signed', 1],
  B: ['unsigned', 1],
  h: ['signed', 2],
  H: ['unsigned', 2],
  i: ['signed', 4],
  I: ['unsigned', 4],
  l: ['signed', 8],
  L: ['unsigned', 8],
  j: ['signed', 8],
  J: ['unsigned', 8],
  T: ['unsigned', 8],
  f: ['float', 4],
  d: ['float', 8],
  n: ['float', 8],
  c: ['fixed', 0],
  s: ['counted', 8],
  z: ['terminated', 0],
  x: ['filler', 1],
  ...Object.fromEntries([...'X<>=! '].map((letter) => [letter, ['filler', 0] as const])),
};
const NATIVE_ALIGNMENT = 8;
const WIDEST_INTEGER = 16;
/** Lua takes no further digit once a size is above this. */
const LAST_GROWING_SIZE = Math.floor((MAX_LENGTH - 9) / 10);

interface Option {
  readonly letter: string;
  readonly kind: FieldKind;
  readonly size: number;
}

function* optionsOf(layout: string): Generator<Option, undefined> {
  for (let at = 0; at < layout.length && layout[at] !== '\0';) {
    const letter = layout[at++];
    const shape = SHAPES[letter];
    if (!shape) throw new LuaError(`invalid format option '${shown(letter)}'`);
    let size: number | undefined;
    while ('iIsc!'.includes(letter) && /\d/.test(layout.charAt(at)) && (size ?? 0) <= LAST_GROWING_SIZE)
      size = (size ?? 0) * 10 + Number(layout[at++]);

    if (letter === 'c' && size === undefined) throw new LuaError("missing size for format option 'c'");
    if (letter !== 'c' && size !== undefined && (size < 1 || size > WIDEST_INTEGER))
      throw new LuaError(`integral size (${size}) out of limits [1,${WIDEST_INTEGER}]`);
    yield { letter, kind: shape[0], size: size ?? shape[1] };
  }
}

/** Read one at a time, since Lua reports a mistake only when it gets there. */
export function* fieldsOf(layout: string): Generator<Field, undefined> {
  let isBigEndian = false;
  let mostAlignment = 1;
  const options = optionsOf(layout);
  for (const option of options) {
    const { letter, kind, size } = option;
    if ('<>='.includes(letter)) isBigEndian = letter === '>';
    if (letter === '!') mostAlignment = size || NATIVE_ALIGNMENT;
    const wanted = naturalAlignment(letter === 'X' ? options.next().value : option);
    if (letter === 'X' && wanted === 0) throw new ArgumentError(1, "invalid next option for option 'X'");
    const alignment = Math.min(wanted || 1, mostAlignment);
    if (alignment & (alignment - 1)) throw new ArgumentError(1, 'format asks for alignment not power of 2');
    yield { kind, size: letter === '!' ? 0 : size, alignment, isBigEndian };
  }
}

/** 0 for an option that has none. */
function naturalAlignment(option: Option | undefined): number {
  return !option || option.kind === 'fixed' || option.letter === '!' ? 0 : option.size;
}

/** Where a field begins if the one before it ends at `offset`. */
export function aligned(offset: number, { alignment }: Field): number {
  return Math.ceil(offset / alignment) * alignment;
}
