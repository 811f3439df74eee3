import { plainTitle } from '../title';
import { fromHex } from './formats/hex';
import { quote } from './formats/json';
import { blankRom } from './formats/parts';
import { binToText } from './formats/text';
import { ROW_BYTES, SPRITE_SIZE, SPRITES } from './memory-map';
import { soundAt } from './sound/layout';

const SPRITE = ['09000090', '99999999', '98899889', '81888818', '98911989', '99188199', '09911990', '00999900'];
/** The period and a plucked triangle; then three rising notes, the last of which fades. */
const CHIME = '0240' + '2405' + '2805' + '2b2d';

/** A bin that moves a sprite with the arrow keys. */
export function newCart(title: string): string {
  const rom = blankRom();
  SPRITE.forEach((row, y) => rom.set(fromHex(row, true), SPRITES + y * ROW_BYTES + SPRITE_SIZE / 2));
  rom.set(fromHex(CHIME), soundAt(0));
  const code = `function init() {
  x = 60;
  y = 60;
}

// Runs 30 times a second.
function update() {
  x = mid(0, x + 2 * (btn(1) - btn(0)), 120);
  y = mid(0, y + 2 * (btn(3) - btn(2)), 120);
  if (btnp(4)) sfx(0, -1, 0, 3);
}

function draw() {
  cls(14);
  print(4, 4, ${quote(plainTitle(title))}, 1);
  print(4, 118, "Arrows move, " + btns(4) + " chimes", 9);
  spr(1, x, y);
}`;
  return binToText({ code: code.split('\n'), rom, fields: new Map([['display_name', quote(title)]]) });
}
