import type { Cart, Program } from '../../cart/cart';
import type { FileReader } from '../../cart/files';
import type { Problem } from '../../cart/problem';
import type { Call, Expression } from '../../lua/syntax/ast';
import { parse } from '../../lua/syntax/parser';
import { walk } from '../../lua/syntax/walk';
import type { NamedCart, Publishing } from '../publishing';
import { fromP8scii } from './charset';
import { PICO8_DIALECT } from './dialect';
import { findCart } from './formats/index';
import { readLabel } from './formats/parse';
import { titleLinesOf } from './formats/png-format';
import { PALETTE } from './palette';

/** Which argument names a cart. */
const NAME_ARGUMENTS = new Map([
  ['load', 0],
  ['reload', 3],
  ['cstore', 3],
]);
const CART_NAME = /(?<![\w./-])[\w./-]+\.p8(?:\.png|\.rom)?\b/gi;
const TITLE_LINES = /^(?:--(?!\[=*\[|>8)[^\r\n]*(?:\r\n?|\n)){1,2}/;

export const PUBLISHING: Publishing = {
  creditsOf(program) {
    // A rule of dashes or the opening of a long comment is no title.
    const [title = '', byline = ''] = titleLinesOf(program).map((line) =>
      /[a-z\d\x9a-\xfd]/i.test(line) && !/^\[=*\[/.test(line)
        ? fromP8scii(line).replace(/^[-\s]+|(?<![-\s])[-\s]+$/g, '')
        : '',
    );
    return { title, byline: title && byline };
  },
  labelOf,
  headingOf: (code) =>
    TITLE_LINES.exec(code)?.[0]
      .trimEnd()
      .split(/\r\n?|\n/) ?? [],
  // The game loop follows the cart's code in the same chunk.
  keptLocals: ['_init', '_update', '_update60', '_draw', '_update_buttons', '_set_fps', '_mainloop', 'flip'],
  computedNamesIn,
  cartsNamedIn,
};

function labelOf({ file, sections }: Cart): Uint8Array | undefined {
  const label = readLabel(file, sections);
  if (label.every((color) => color === 0)) return undefined;
  const pixels = Array.from(label, (color) => PALETTE[color]);
  return Uint8Array.from(pixels.flatMap((rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255]));
}

interface Request {
  readonly call: Call;
  readonly verb: string;
  readonly name: Expression | undefined;
}

function requestsIn({ source }: Program): Request[] {
  const requests: Request[] = [];
  if (!/load|cstore/.test(source.text)) return requests;
  walk(parse(source.text, PICO8_DIALECT).chunk, (call) => {
    if (call.kind !== 'call' || call.method || call.callee.kind !== 'name') return;
    const position = NAME_ARGUMENTS.get(call.callee.name);
    if (position !== undefined) requests.push({ call, verb: call.callee.name, name: call.args.at(position) });
  });
  return requests;
}

const isComputed = ({ name }: Request): boolean => name !== undefined && name.kind !== 'string' && name.kind !== 'nil';

function computedNamesIn(program: Program): Problem[] {
  const message =
    'the name of this cart is worked out, so an exported page holds it only if a string or comment has it in full, as in "level2.p8"';
  return requestsIn(program)
    .filter((request) => isComputed(request) && request.verb !== 'cstore')
    .map(({ call }) => program.source.problem(call, 'warning', 'computed-name', message));
}

function cartsNamedIn(program: Program, read: FileReader): NamedCart[] {
  const requests = requestsIn(program);
  const wanted = requests.flatMap(({ verb, name }) => {
    const isRun = verb === 'load';
    return name?.kind === 'string'
      ? [{ name: fromP8scii(isRun ? name.value.replace(/^#/, '') : name.value), isRun }]
      : [];
  });
  const computed = requests.filter(isComputed);
  if (computed.length > 0) {
    const isRun = computed.some(({ verb }) => verb === 'load');
    for (const name of new Set(program.source.text.match(CART_NAME))) wanted.push({ name, isRun });
  }
  return wanted.flatMap(({ name, isRun }) => {
    const path = findCart(program.cart.file.path, name, read);
    return path === undefined ? [] : [{ path, isRun }];
  });
}
