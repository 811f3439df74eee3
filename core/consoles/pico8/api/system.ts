import type { ApiTable } from '../../api';

// The costs in all of these tables are the ones measured on the PICO-8 wiki's CPU page, at 2^23 cycles a second.

const STAT_DOC = `Reads one fact about the machine.

| n | Gives |
| --- | --- |
| 0 | Lua memory in use, in KiB, of 2048 |
| 1, 2 | The share of this frame's CPU spent so far: in all, and in system calls |
| 4 | The clipboard |
| 6 | The parameter that \`run\` or \`load\` passed |
| 7, 8 | Frames a second: actual, and aimed for |
| 28 | With a scancode as second argument, whether that key is down |
| 30, 31 | Whether a typed character is waiting, and the next one |
| 32, 33, 34, 36 | Mouse x, y, buttons and wheel |
| 46 to 49 | The sfx on channel 0 to 3, or -1 |
| 50 to 53 | The note that channel 0 to 3 has reached, or -1 |
| 54, 55, 56 | The music's pattern, patterns finished, and ticks into the pattern |
| 57 | Whether music is playing |
| 80 to 85, 90 to 95 | Year, month, day, hour, minute and second: UTC, and local |
| 100 | The breadcrumb that \`load\` left |
| 108, 109 | PCM samples waiting, and how many to keep waiting |

16 to 26 are older numbers for 46 to 56. Mouse and keyboard need \`poke(0x5f2d,1)\` first.`;

const EXTCMD_DOC = `Asks the console for something.

| Command | Does |
| --- | --- |
| \`"pause"\` | Opens the pause menu |
| \`"reset"\` | Restarts the cart |
| \`"go_back"\`, \`"breadcrumb"\` | Returns to the cart that left a breadcrumb |
| \`"shutdown"\` | Ends the cart |
| \`"label"\` | Makes the screen the cart's label |
| \`"screen"\`, scale | Saves the screen as a PNG; the scale is 3 if not given |
| \`"rec"\` | Sets where a video starts. \`"rec_frames"\` does too, and records one picture for each flip |
| \`"video"\`, scale | Saves a GIF, of the last 8 seconds if no start was set; the scale is 2 if not given |
| \`"audio_rec"\`, \`"audio_end"\` | Starts recording the sound, and saves it as a WAV |
| \`"set_filename"\`, name | Names the files to come, with \`%d\` for the first free number |

Cartwright saves beside the cart, and does nothing for \`"folder"\` and \`"set_title"\`.`;

const SAVE_INDEX = { name: 'index', doc: 'Which of the saved numbers, 0 to 63.' } as const;

export const SYSTEM_API = {
  _init: {
    kind: 'callback',
    parameters: [],
    doc: "Runs once, after the cart's top-level code and before the first update.",
    example: 'function _init()\n  lives=3\nend',
  },
  _update: {
    kind: 'callback',
    parameters: [],
    doc: 'Runs 30 times a second. Read the buttons and move the game along here.',
    example: 'x=0\nfunction _update()\n  if (btn(➡️)) x+=2\nend',
  },
  _update60: {
    kind: 'callback',
    parameters: [],
    doc: 'Takes the place of `_update` to run the cart at 60 frames a second, each with half the CPU.',
    example: 'x=0\nfunction _update60()\n  if (btn(➡️)) x+=1\nend',
  },
  _draw: {
    kind: 'callback',
    parameters: [],
    doc: 'Runs after the update to paint the frame. The screen keeps the last picture until you clear it.',
    example: 'function _draw()\n  cls(1)\n  circfill(64,64,8,10)\nend',
  },
  load: {
    parameters: [
      { name: 'filename', doc: "The other cart's path, from this cart's folder." },
      { name: 'breadcrumb', doc: 'The label of a pause menu item that leads back here.', optional: true },
      { name: 'parameter', doc: 'A string that the other cart reads with `stat(6)`.', optional: true },
    ],
    returns: '`false` if there is no such cart. Otherwise it does not return.',
    doc: 'Swaps this cart for another and starts it. RAM from 0x8000 up survives the swap.',
    example: 'if (btnp(❎)) load("cave.p8","back to town","gold=12")',
  },
  run: {
    parameters: [{ name: 'parameter', doc: 'A string that the new run reads with `stat(6)`.', optional: true }],
    doc: 'Starts this cart over, with fresh variables, art, map and sound.',
    example: 'if (btnp(❎)) run("hard")',
  },
  stop: {
    parameters: [
      { name: 'message', doc: 'Text to print before stopping.', optional: true },
      { name: 'x', doc: 'Left edge of the message.', optional: true },
      { name: 'y', doc: 'Top edge of the message.', optional: true },
      { name: 'color', doc: 'Colour of the message.', optional: true, role: 'color' },
    ],
    doc: 'Ends the cart.',
    example: 'lives=0\nif (lives==0) stop("game over")',
  },
  reset: {
    parameters: [],
    doc: 'Puts the draw state and hardware registers (0x5f00 to 0x5f7f) back as they were at the start: palettes, camera, clipping, fill pattern and the rest.',
    example: 'camera(40,0)\npal(7,8)\nreset()\nprint("plain again",0,0,7)',
  },
  flip: {
    parameters: [],
    doc: 'Shows the screen and waits for the next frame. A cart with `_draw` gets this for free; call it in a loop of your own.',
    example: 'for r=0,20 do\n  cls()\n  circ(64,64,r,12)\n  flip()\nend',
  },
  printh: {
    parameters: [
      { name: 'value', doc: 'What to write, as one line.' },
      { name: 'filename', doc: 'A file beside the cart to add the line to, or `"@clip"`.', optional: true },
      { name: 'overwrite', doc: 'If true, the line replaces what the file held.', optional: true },
      { name: 'to_desktop', doc: 'Asks for the desktop; Cartwright writes beside the cart anyway.', optional: true },
    ],
    doc: 'Logs a line outside the game: to the Debug Console, or to standard output on the command line.',
    example: 'hp=7\nprinth("hp is "..hp)',
  },
  time: {
    parameters: [],
    returns: 'Seconds since the cart started.',
    doc: 'Game time. It counts frames, so it holds still within a frame and while the cart is paused.',
    example: 'if (time()%1<0.5) print("insert coin",42,60,7)',
  },
  t: {
    parameters: [],
    returns: 'Seconds since the cart started.',
    doc: 'A short name for `time`.',
    example: 'circfill(64,64+sin(t())*8,4,9)',
  },
  stat: {
    parameters: [
      { name: 'n', doc: 'Which fact.', role: 'stat' },
      { name: 'argument', doc: 'For the few facts that take one.', optional: true, role: 'statArgument' },
    ],
    returns: 'A number, string or boolean, depending on `n`.',
    doc: STAT_DOC,
    example: 'print("cpu "..flr(stat(1)*100).."%")',
    cost: '32 cycles.',
  },
  extcmd: {
    parameters: [
      { name: 'command', doc: 'What to do.' },
      { name: '...', doc: "The command's own arguments.", optional: true },
    ],
    doc: EXTCMD_DOC,
    example: 'if (btnp(🅾️)) extcmd("pause")',
  },
  menuitem: {
    parameters: [
      {
        name: 'index',
        doc: 'Its place, 1 to 5; `nil` in a callback means that item. Add 0x300 to ignore left and right.',
      },
      { name: 'label', doc: 'Up to 16 characters. Leave it out to remove the item.', optional: true },
      {
        name: 'callback',
        doc: 'Gets the buttons that were pressed, as bits. If it returns true the menu stays open.',
        optional: true,
      },
    ],
    doc: "Adds, changes or removes one of the cart's own entries in the pause menu.",
    example: 'menuitem(1,"stop music",function()\n  music(-1)\nend)',
    cost: '32 cycles.',
  },
  holdframe: {
    parameters: [],
    doc: 'Keeps the half-drawn screen from being shown until the next `flip`, however long the drawing takes.',
    example: 'holdframe()\nfor i=1,500 do\n  circ(rnd(128),rnd(128),20,i)\nend\nflip()',
  },
  _set_fps: {
    parameters: [{ name: 'fps', doc: '30 or 60.' }],
    doc: 'Sets the pace of `flip`, for a cart with its own main loop. Not in the official manual.',
    example: '_set_fps(60)\nfor x=0,15 do\n  pset(x,64,7)\n  flip()\nend',
  },
  _update_buttons: {
    parameters: [],
    doc: "Refreshes what `btn` and `btnp` report, as the console's main loop does before each update. Not in the official manual.",
    example: 'for i=1,10 do\n  _update_buttons()\n  if (btnp(❎)) break\n  flip()\nend',
  },
  serial: {
    parameters: [
      {
        name: 'channel',
        doc: 'Where the bytes go: 0x805 writes them where `printh` does, and 0x808 plays them as unsigned 8-bit sound at 5512.5 Hz.',
      },
      { name: 'address', doc: 'Where they start in RAM.', role: 'address' },
      { name: 'length', doc: 'How many bytes.' },
    ],
    returns: 'How many bytes were moved.',
    doc: "Streams bytes between RAM and a device. The real console's other channels lead to GPIO pins, dropped files, standard input and files named on its command line; here they move nothing.",
    example: 'for i=0,511 do\n  poke(0x4300+i,128+sin(i/16)*40)\nend\nserial(0x808,0x4300,512)',
  },
  ls: {
    parameters: [{ name: 'folder', doc: "A path from the cart's folder.", optional: true }],
    returns: 'A list of names, in which those of folders end in `/`.',
    doc: "Lists the carts and folders in the cart's own folder, or in one below it.",
    example: 'for name in all(ls()) do\n  print(name)\nend',
  },
  cartdata: {
    parameters: [{ name: 'id', doc: 'Up to 64 of `a-z`, `0-9` and `_`. Carts with the same id share the data.' }],
    returns: 'Whether earlier data was found.',
    doc: 'Opens a save slot of 64 numbers. From then on RAM 0x5e00 to 0x5eff is saved whenever it changes. Call it once, before `dget` and `dset`.',
    example: 'cartdata("my_moth_game")\nbest=dget(0)',
  },
  dget: {
    parameters: [SAVE_INDEX],
    returns: 'The number, or 0 if none was saved.',
    doc: 'Reads a number from the slot that `cartdata` opened.',
    example: 'cartdata("my_moth_game")\nprint("best: "..dget(0))',
  },
  dset: {
    parameters: [SAVE_INDEX, { name: 'value', doc: 'The number to keep.' }],
    doc: 'Saves a number in the slot that `cartdata` opened.',
    example: 'cartdata("my_moth_game")\nscore=120\ndset(0,max(dget(0),score))',
  },
} as const satisfies ApiTable;
