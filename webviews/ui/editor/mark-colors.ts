/** What the flags are tinted with, by number: PICO-8's own colours for them. */
export const FLAG_COLORS = [0xff004d, 0xffa300, 0xffec27, 0x00e436, 0x29adff, 0x83769c, 0xff77a8, 0xffccaa];

/** Of a cell's own flags, A and B. */
export const CELL_FLAG_COLORS = [0xffa300, 0x29adff];

/** Of the memory that sprites and map share. `.shared-mark` has it too. */
export const SHARED_COLOR = '#ffb02e';
