// The defaults and conversions are facts from TIC-80's source.
import { LuaFunction, type Native, type Value } from '../../../lua/runtime/values';
import { LuaTable } from '../../../lua/runtime/table';
import { TILE_SIZE } from '../graphics/sheet';
import { HEIGHT, WIDTH } from '../memory-map';

/** Gives nothing for an argument whose absence means something to the built-in. */
type Reader = (value: Value) => Value;

const int =
  (absent: number | undefined): Reader =>
  (value) =>
    value === undefined ? absent : Number(value) | 0;
const whole = int(0);
const optional = int(undefined);
const real: Reader = Number;
const optionalReal: Reader = (value) => (value === undefined ? value : Number(value));
const flag: Reader = Boolean;
const text: Reader = (value) => value ?? 'undefined';
const listOr =
  (single: Reader): Reader =>
  (value) =>
    value instanceof LuaTable ? value : single(value);
const note: Reader = (value) => (typeof value === 'string' ? value : optional(value));
const callback: Reader = (value) => (value instanceof LuaFunction ? value : undefined);
const times = (count: number, reader: Reader): Reader[] => new Array<Reader>(count).fill(reader);

/** Lua's built-ins count their arguments. JavaScript's take any number, and give each its own default. */
const READERS: Readonly<Record<string, readonly Reader[]>> = {
  cls: [whole],
  pix: [whole, whole, optional],
  clip: [whole, whole, int(WIDTH), int(HEIGHT)],
  vbank: [optional],
  line: [...times(4, real), whole],
  rect: times(5, whole),
  rectb: times(5, whole),
  circ: times(4, whole),
  circb: times(4, whole),
  elli: times(5, whole),
  ellib: times(5, whole),
  paint: [whole, whole, whole, int(-1)],
  tri: [...times(6, real), whole],
  trib: [...times(6, real), whole],
  ttri: [...times(12, real), whole, listOr(whole), ...times(3, optionalReal)],
  textri: [...times(12, real), flag, listOr(whole)],
  spr: [whole, whole, whole, listOr(int(-1)), int(1), whole, whole, int(1), int(1)],
  map: [whole, whole, int(WIDTH / TILE_SIZE), int(HEIGHT / TILE_SIZE), whole, whole, listOr(whole), int(1), callback],
  mget: times(2, whole),
  mset: times(3, whole),
  fget: times(2, whole),
  fset: [whole, whole, flag],
  print: [text, whole, whole, int(15), flag, int(1), flag],
  font: [text, whole, whole, whole, int(TILE_SIZE), int(TILE_SIZE), flag, int(1), flag],
  btn: [optional],
  btnp: [optional, int(-1), int(-1)],
  key: [whole],
  keyp: [whole, int(-1), int(-1)],
  sfx: [int(-1), note, int(-1), whole, listOr(int(15)), optional],
  music: [int(-1), int(-1), int(-1), (loop) => Boolean(loop ?? true), flag, int(-1), int(-1)],
  peek: [whole, int(8)],
  poke: [whole, whole, int(8)],
  peek1: [whole],
  peek2: [whole],
  peek4: [whole],
  poke1: times(2, whole),
  poke2: times(2, whole),
  poke4: times(2, whole),
  memcpy: times(3, whole),
  memset: times(3, whole),
  pmem: [whole, optional],
  sync: [whole, whole, flag],
  trace: [text],
};

/** The same built-ins, reading their arguments as they do for a JavaScript cart. */
export function forJavaScript(builtIns: Readonly<Record<string, Native>>): Record<string, Native> {
  const adapted = Object.fromEntries(
    Object.entries(builtIns).map(([name, builtIn]) => [name, reading(READERS[name] ?? [], builtIn)]),
  );
  const pmem = new LuaFunction(adapted.pmem);
  return { ...adapted, pmem: (...args) => Number(pmem.call(...args)) | 0 };
}

function reading(readers: readonly Reader[], builtIn: Native): Native {
  const target = new LuaFunction(builtIn);
  return (...given) => {
    const args = readers.map((read, index) => read(given[index]));
    // Without a button or a bank, the arguments after it count for nothing.
    if (args[0] === undefined) return target.call();
    while (args.at(-1) === undefined) args.pop();
    return target.call(...args);
  };
}
