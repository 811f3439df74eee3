import type { ApiTable } from '../../api';

const BUTTON_PARAMETERS = [
  {
    name: 'button',
    doc: '0 ⬅️, 1 ➡️, 2 ⬆️, 3 ⬇️, 4 🅾️ or 5 ❎. The glyphs work as names.',
    optional: true,
    role: 'button',
  },
  { name: 'player', doc: '0 to 7; 0 if left out.', optional: true, role: 'player' },
] as const;

const BUTTON_RESULT = 'A boolean. With no arguments, a number: bits 0 to 5 for player 0, and 8 to 13 for player 1.';
const BUTTON_COST = '8 cycles; nothing extra with no arguments.';

export const INPUT_API = {
  btn: {
    parameters: BUTTON_PARAMETERS,
    returns: BUTTON_RESULT,
    doc: 'Tells whether a button is held down.',
    example: 'x=64\nfunction _update()\n  if (btn(⬅️)) x-=1\n  if (btn(➡️)) x+=1\nend',
    cost: BUTTON_COST,
  },
  btnp: {
    parameters: BUTTON_PARAMETERS,
    returns: BUTTON_RESULT,
    doc: 'Tells whether a button went down on this frame. Held, it fires again after 15 frames and then every 4 (counted at 30 a second). The bytes at 0x5f5c and 0x5f5d change those two waits; 255 in the first turns repeating off.',
    example: 'choice=0\nfunction _update()\n  if (btnp(⬇️)) choice=(choice+1)%3\nend',
    cost: BUTTON_COST,
  },
} as const satisfies ApiTable;
