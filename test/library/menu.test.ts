import { describe, expect, test } from 'vitest';
import { Rig, TARGETS } from './rig';

const ITEMS = `{
 {label="off",disabled=true},
 {label="play",action=function() say("playing") end},
 {label="speed",choices={"a","b","c"},action=function(choice,item) say(item.choices[choice]) end},
 {label="quit"},
}`;

describe.each(TARGETS)('on %s', (target) => {
  function tap(make: string, buttons: string, frame = 'local did=menu_update(m) if did then say(did,m.at) end') {
    const rig = new Rig(target, 'menu', `m=${make} function frame() ${frame} end`).play();
    for (const button of buttons.split(' ').filter(Boolean)) rig.play(1, button).play();
    return rig;
  }
  const heard = (make: string, buttons: string) => tap(make, buttons).lines.join(', ');

  test('the cursor skips what is disabled, and wraps round', () => {
    expect(heard(`menu_new(${ITEMS})`, 'confirm up down down')).toBe('playing, pick 2, move 4, move 2, move 3');
  });

  test('left, right and picking go round the choices, and do nothing elsewhere', () => {
    expect(heard(`menu_new(${ITEMS})`, 'left down left right confirm')).toBe(
      'move 3, c, change 3, a, change 3, b, change 3',
    );
  });

  test('cancelling needs a handler', () => {
    expect(heard(`menu_new(${ITEMS})`, 'cancel')).toBe('');
    expect(heard(`menu_new(${ITEMS},function() say("back") end)`, 'cancel')).toBe('back, cancel 2');
  });

  test('a menu with nothing to pick picks nothing', () => {
    expect(heard('menu_new({})', 'confirm')).toBe('');
    expect(heard('menu_new({{label="x",disabled=true,action=say}})', 'confirm')).toBe('');
  });

  test('rows are drawn in their colours, and scroll with the cursor', () => {
    const colorsAfter = (buttons: string) => {
      const { screen } = tap(`menu_new(${ITEMS},nil,3)`, buttons, 'cls() menu_update(m) menu_draw(m,0,0,6,10,5)');
      return [0, 8, 16, 24].map((y) => Math.max(...screen.slice(y, y + 8).flat()));
    };
    expect(colorsAfter('')).toEqual([5, 10, 6, 0]);
    expect(colorsAfter('down down')).toEqual([6, 6, 10, 0]);
    expect(colorsAfter('down down down')).toEqual([10, 6, 6, 0]);
  });
});
