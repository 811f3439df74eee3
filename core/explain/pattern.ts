import { pictureOf } from './picture';
import type { GivenValue, Subject } from './value';

const SIDE = 4;
const SHOWN = { width: 3 * SIDE, height: 3 * SIDE };
const SCALE = 6;
const [LIGHT, DARK] = [0xe8e8e8, 0x303030];

/** By the bits after the point. */
const OPTIONS = [
  'The dark pixels are not drawn.',
  'Sprites take the pattern too.',
  'Shapes take their colours from the secondary palette.',
];

export function explainPattern(_: Subject, { value }: GivenValue): string {
  const bits = Math.floor(value) & 0xffff;
  const isSet = (x: number, y: number): boolean => ((bits << ((y % SIDE) * SIDE + (x % SIDE))) & 0x8000) !== 0;
  const options = OPTIONS.filter((_, index) => Math.floor(value * 2 ** (index + 1)) & 1);
  const key = bits === 0 ? 'Solid.' : 'Light is the colour that is drawn in, and dark is a set bit.';
  return [
    `**Fill pattern** \`0x${bits.toString(16).padStart(4, '0')}\``,
    pictureOf('pattern', SHOWN, SCALE, (x, y) => (isSet(x, y) ? DARK : LIGHT)),
    [key, ...options].join(' '),
  ].join('\n\n');
}
