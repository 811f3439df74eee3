import type { DRAWING_API } from './graphics';
import type { INPUT_API } from './input';
import type { MATH_API } from './math';

type Name = keyof (typeof DRAWING_API & typeof INPUT_API & typeof MATH_API);

export const SHORTCUTS: Readonly<Record<string, Name>> = { c: 'cls', p: 'pset', l: 'line', r: 'rnd', b: 'btn' };
