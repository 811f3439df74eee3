import type { Bindings } from '../../api';
import type { MATH_API } from '../api/math';
import { SHORTCUTS } from '../api/shortcuts';

export const CALLBACKS = ['init', 'update', 'draw', 'nupdate'] as const;

/** As code for the cart's own engine, which is faster than a call to the host. */
const MATHS: Bindings<typeof MATH_API, string> = {
  flr: 'Math.floor',
  ceil: 'Math.ceil',
  abs: 'Math.abs',
  sign: 'Math.sign',
  min: 'Math.min',
  max: 'Math.max',
  mid: '(a, b, c) => min(max(a, b), max(min(a, b), c))',
  sqrt: 'Math.sqrt',
  rnd: '(count) => (count ? floor(random() * count) : random())',
  sin: 'Math.sin',
  cos: 'Math.cos',
  atan2: 'Math.atan2',
};

/** Runs before the bin. The built-ins keep their own copies of what they use, since a bin may reuse any name. */
export const GUEST_SETUP = String.raw`{
  const { floor, max, min, random } = Math;
  const { print, debug, String } = globalThis;
  // The font lacks these too, and they would not reach the host one for one.
  const UNSENDABLE = /[\0\ud800-\udfff\ufeff]/g;
  Object.assign(globalThis, {
    ${Object.entries(MATHS).map(([name, code]) => `${name}: ${code}`)},
    ${CALLBACKS.map((name) => `${name}: undefined`)},
    print: (x, y, text, color) => print(x, y, String(text).replace(UNSENDABLE, ' '), color),
    debug: (message) => debug(String(message)),
  });
  Object.assign(globalThis, { ${Object.entries(SHORTCUTS).map(([letter, name]) => `${letter}: ${name}`)} });
}`;
