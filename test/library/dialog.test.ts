import { describe, expect, test } from 'vitest';
import { Rig, run, TARGETS } from './rig';

/** Makes each letter one pixel wide, ten to a line. `page()` says what is printed in the box. */
const SPY = `
dialog_style.width,dialog_style.lines,dialog_style.speed=18,2,1
local shown
function print(text,x,y)
 if y>=0 then shown=shown.."["..text.."]" end
 return #text
end
function page() shown="" dialog_draw() say(shown) end
function read() while dialog_update(true) do page() dialog_update(true) end end
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'dialog', SPY + code);

  test.each([
    ['at spaces', 'one two three four five', ['[one two][three four]', '[five]']],
    ['at line ends', 'a\\n\\nb c\\n', ['[a][]', '[b c]']],
    ['in a long word', 'a abcdefghijklm b', ['[a][abcdefghij]', '[klm b]']],
    ['nowhere in an empty text', '', []],
  ])('text breaks %s', (_, text, pages) => {
    expect(play(`dialog_say("${text}") read()`).filter(Boolean)).toEqual(pages);
  });

  test('letters appear one by one across lines, and a whole page waits', () => {
    const code = 'dialog_say("ab\\nc") for _=1,4 do dialog_update() page() end';
    expect(play(code)).toEqual(['[a][]', '[ab][]', '[ab][c]', '[ab][c]']);
  });

  test('speeches queue with their speakers, and done follows the last page and may say more', () => {
    const code = `dialog_say("a\\nb\\nc","owl",function() say("done") dialog_say("e") end) dialog_say("d","cat") read()`;
    expect(play(code)).toEqual(['[owl][a][b]', '[owl][c]', 'done', '[cat][d]', '[e]']);
  });

  test('the press that closes the box does not reach the game', () => {
    const code = 'say(dialog_update(true)) dialog_say("a") for _=1,3 do say(dialog_update(true)) end';
    expect(play(code)).toEqual(['false', 'true', 'true', 'false']);
  });

  test('clearing drops the text and its done', () => {
    expect(play('dialog_say("a",nil,say) dialog_clear() say(dialog_update(true))')).toEqual(['false']);
  });

  test('typing makes its sound on every second letter', () => {
    const code = 'function sfx(n) say(n) end dialog_style.sound=5 dialog_say("abcd") for _=1,9 do dialog_update() end';
    expect(play(code)).toEqual(['5', '5']);
  });

  test("in the console's font, text fills the box and stays inside it", () => {
    const code = `local style=dialog_style
      style.x,style.y,style.width,style.ink,style.paper,style.accent=10,20,80,3,1,1
      dialog_say("mmmmmmmmmmmmmmmmmmmmmmmmmmmmmm www www www www") dialog_update(true) cls(0) dialog_draw()`;
    const { screen } = new Rig(target, 'dialog', code).play();
    const inked = screen.slice(22, 44).flatMap((row) => row.flatMap((color, x) => (color === 3 ? [x] : [])));
    const text = inked.filter((x) => x !== 10 && x !== 89);
    expect(Math.min(...text)).toBe(14);
    expect(Math.max(...text)).toBeGreaterThan(78);
    expect(Math.max(...text)).toBeLessThan(86);
  });
});
