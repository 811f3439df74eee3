import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

const PALETTE = optional('palette', '0 (if left out) draw, 1 screen, 2 secondary.', 'palette');

export const DRAW_STATE_API = {
  camera: {
    parameters: [
      optional('x', 'What the left edge of the screen shows; 0 if left out.'),
      optional('y', 'What the top edge of the screen shows; 0 if left out.'),
    ],
    returns: 'The x and y until now.',
    doc: 'Scrolls all that is drawn from now on.',
    example: 'x=200\ncamera(x-64,0)\nmap()\n-- the score stays put\ncamera()\nprint("score",1,1,7)',
  },
  clip: {
    parameters: [
      required('x', 'The left edge on the screen. The camera does not apply.'),
      required('y', 'The top edge on the screen.'),
      required('width', 'In pixels.'),
      required('height', 'In pixels.'),
      optional('within', 'True keeps it inside the present clipping rectangle.'),
    ],
    overloads: [[]],
    returns: 'The x, y, width and height until now.',
    doc: 'Limits drawing to a rectangle. With no arguments, the whole screen is open again.',
    example: 'clip(0,0,64,128)\ncircfill(64,64,30,8)\nclip()',
  },
  color: {
    parameters: [optional('color', '6 if left out. Add 16 times a second colour for `fillp` to use.', 'pen')],
    returns: 'The pen colour until now.',
    doc: 'Sets the pen: the colour of whatever is drawn without one of its own.',
    example: 'color(11)\ncirc(64,64,20)',
  },
  pal: {
    parameters: [
      required('color', 'The colour to replace, 0 to 15.', 'color'),
      required('replacement', 'In the screen palette, 128 to 143 are 16 hidden colours.', 'replacement'),
      PALETTE,
    ],
    overloads: [
      [
        { ...required('table', 'Replacements by colour. Key 16 stands for colour 0.', 'replacement'), isTable: true },
        PALETTE,
      ],
      [PALETTE],
    ],
    returns: 'For one colour, its replacement until now.',
    doc: 'Swaps colours. The draw palette changes what is drawn from now on; the screen palette changes how the whole picture is shown; the secondary one holds colour pairs for `fillp`. `pal(n)` resets one palette, and `pal()` all three, transparency included.',
    example:
      '-- a red sprite in blue\npal(8,12)\nspr(1,60,60)\npal()\n-- show black as a hidden dark blue\npal(0,129,1)',
  },
  palt: {
    parameters: [required('color', '0 to 15.', 'color'), required('transparent', 'True leaves the colour out.')],
    overloads: [[optional('bitfield', 'All 16 colours, with colour 0 in the highest bit.')]],
    returns: 'The setting until now, in the form that was given.',
    doc: 'Chooses the colours that `spr`, `sspr`, `map` and `tline` leave out. With no arguments, that is colour 0 alone again.',
    example: '-- black outlines on a pink backdrop\npalt(0,false)\npalt(14,true)\nspr(1,60,60)\npalt()',
  },
  fillp: {
    parameters: [optional('pattern', '16 bits, row by row from the top left; 0 (solid) if left out.', 'pattern')],
    returns: 'The pattern until now.',
    doc: 'Sets a 4 by 4 pattern for pixels, lines and shapes. Its clear bits take the low nibble of the colour, and its set bits the high one. Add `0b0.1` to leave the set bits undrawn, `0b0.01` to pattern sprites with the colour pairs of the secondary palette, and `0b0.001` to use those pairs for shapes as well. Glyphs such as `▒` are ready-made patterns.',
    example: '-- a blue and white chequer\nfillp(0b1010010110100101)\nrectfill(0,0,127,63,0x7c)\nfillp()',
  },
} as const satisfies ApiTable;
