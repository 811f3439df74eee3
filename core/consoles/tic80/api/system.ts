import type { ApiTable } from '../../api';

const BANDS = [
  { name: 'first', doc: 'A frequency band, 0 to 1023.' },
  { name: 'last', doc: 'If given, the bands from `first` to this one are added up.', optional: true },
] as const;

const NO_MICROPHONE = 'A float. Cartwright has no microphone, and always gives 0.';

export const SYSTEM_API = {
  TIC: {
    kind: 'callback',
    parameters: [],
    doc: 'Called 60 times a second, to update and draw the game. Every cart must have it. The screen is not cleared in between.',
    example: 'frames=0\nfunction TIC()\n  frames=frames+1\n  cls(8)\n  print(frames,4,4,12)\nend',
  },
  BOOT: {
    kind: 'callback',
    parameters: [],
    doc: "Called once, after the cart's top-level code and before the first `TIC`.",
    example: 'function BOOT() lives=3 end\nfunction TIC() print(lives) end',
  },
  BDR: {
    kind: 'callback',
    parameters: [{ name: 'row', doc: '0 to 143. The screen begins on row 4.' }],
    doc: 'Called before each row of the picture is shown, those of the border too. Changing the palette or the screen offset here changes it from that row down.',
    example:
      'function TIC() cls(0) end\nfunction BDR(row)\n  poke(0x3fc2,row) -- colour 0 gets bluer toward the bottom\nend',
  },
  SCN: {
    kind: 'callback',
    parameters: [{ name: 'row', doc: '0 to 135.' }],
    doc: 'Called before each row of the screen is shown. Unlike `BDR`, it leaves out the border.',
    example: 'function TIC() map() end\nfunction SCN(row)\n  poke(0x3ff9,math.sin(row/8+time()/200)*3) -- ripples\nend',
  },
  OVR: {
    kind: 'callback',
    parameters: [],
    doc: 'Called after `TIC`, to draw on video bank 1, which is cleared first and lies over the picture.',
    deprecated: 'Call `vbank(1)` in `TIC`, and draw there.',
    example: 'function TIC() cls(8) end\nfunction OVR() print("on top",4,4,12) end',
  },
  MENU: {
    kind: 'callback',
    parameters: [{ name: 'index', doc: 'The item, counted from 0.' }],
    doc: "Called when the player picks an item of the game's menu, which Escape opens. A `-- menu:` tag names the items, with spaces between them.",
    example:
      '-- menu: EASY HARD\nlives=5\nfunction MENU(index) lives=index==0 and 5 or 1 end\nfunction TIC() cls() print(lives) end',
  },
  trace: {
    parameters: [
      { name: 'message', doc: 'Any value.' },
      {
        name: 'color',
        doc: "Its colour on the console's command line. Cartwright ignores it.",
        optional: true,
        role: 'color',
      },
    ],
    doc: 'Writes a line to the debug console, or to standard output under `cartwright run`.',
    example: 'function TIC()\n  if btnp(4) then trace("A at "..time()) end\nend',
  },
  time: {
    parameters: [],
    returns: 'Milliseconds, as a float.',
    doc: 'Tells how long the cart has run. Cartwright counts frames, so that a run can be repeated: the time stands still within one.',
    example: 'function TIC()\n  cls()\n  if time()%1000<500 then print("PRESS A") end\nend',
  },
  tstamp: {
    parameters: [],
    returns: 'Whole seconds since the start of 1970, in UTC.',
    doc: 'Reads the calendar clock.',
    example: 'math.randomseed(tstamp()//86400) -- the same level all day\nfunction TIC() end',
  },
  exit: {
    parameters: [],
    doc: 'Ends the cart once this frame is over. The code after the call still runs.',
    example: 'function TIC()\n  if btnp(5) then exit() end\nend',
  },
  reset: {
    parameters: [],
    doc: 'Starts the cart afresh once this frame is over. What `pmem` holds is kept.',
    example: 'function TIC()\n  if btnp(7) then reset() end\nend',
  },
  fft: {
    parameters: BANDS,
    returns: NO_MICROPHONE,
    doc: 'Tells how loud a band of the sound input is, on a console started with `--fft`.',
    example: 'function TIC()\n  cls()\n  circ(120,68,4+fft(0,8)*20,12)\nend',
  },
  ffts: {
    parameters: BANDS,
    returns: NO_MICROPHONE,
    doc: 'Like `fft`, but smoothed over time.',
    example: 'function TIC()\n  cls()\n  for x=0,239 do line(x,135,x,135-ffts(x)*100,6) end\nend',
  },
} as const satisfies ApiTable;
