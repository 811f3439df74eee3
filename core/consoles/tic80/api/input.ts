import type { ApiTable } from '../../api';

const BUTTON = {
  name: 'id',
  doc: '0 up, 1 down, 2 left, 3 right, 4 A, 5 B, 6 X or 7 Y. Add 8, 16 or 24 for the other players.',
  optional: true,
  role: 'button',
} as const;

const KEY = {
  name: 'code',
  doc: '1 to 26 are A to Z, 27 to 36 the digits from 0, 48 Space, 49 Tab, 50 Enter, 51 Backspace, 58 to 61 up, down, left and right, 63 Ctrl, 64 Shift and 65 Alt. Left out: any key.',
  optional: true,
  role: 'key',
} as const;

const REPEAT = [
  { name: 'hold', doc: 'Frames that it must be held before it repeats. Give `period` with it.', optional: true },
  { name: 'period', doc: 'Frames between repeats.', optional: true },
] as const;

const BUTTON_RESULT = 'A boolean. With no arguments, an integer with a bit for each of the 32 buttons.';

export const INPUT_API = {
  btn: {
    parameters: [BUTTON],
    returns: BUTTON_RESULT,
    doc: 'Tells whether a gamepad button is held down. On the keyboard, the first player has the arrows, and Z, X, A and S.',
    example:
      'x=120\nfunction TIC()\n  if btn(2) then x=x-1 end\n  if btn(3) then x=x+1 end\n  cls()\n  circ(x,68,4,12)\nend',
  },
  btnp: {
    parameters: [BUTTON, ...REPEAT],
    returns: BUTTON_RESULT,
    doc: 'Tells whether a gamepad button went down on this frame. It repeats only if `hold` and `period` are given.',
    example: 'choice=0\nfunction TIC()\n  if btnp(1,20,5) then choice=(choice+1)%3 end\nend',
  },
  key: {
    parameters: [KEY],
    returns: 'A boolean.',
    doc: 'Tells whether a key is held down. The console notices up to four at a time.',
    example: 'function TIC()\n  cls(key(48) and 6 or 0) -- green while Space is down\nend',
  },
  keyp: {
    parameters: [KEY, ...REPEAT],
    returns: 'A boolean.',
    doc: 'Tells whether a key went down on this frame. It repeats only if `hold` and `period` are given.',
    example: 'name="ROBOT"\nfunction TIC()\n  if keyp(51,20,3) then name=name:sub(1,-2) end\nend',
  },
  mouse: {
    parameters: [],
    returns:
      'x and y in pixels; whether the left, middle and right buttons are down; and how far the wheel has turned sideways and up.',
    doc: 'Reads the mouse. Over the border, its position lies outside the screen.',
    example: 'function TIC()\n  local x,y,left=mouse()\n  if left then circ(x,y,2,4) end\nend',
  },
} as const satisfies ApiTable;
