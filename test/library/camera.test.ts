import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

const LOOK = `
function look(...) camera_follow(...) camera_update() say(camera_x,camera_y) end
camera_start(240,136,120,68)
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'camera', LOOK + code);

  test('it centres on a spot, at whole pixels', () => {
    expect(play('look(500.4,300.6) look(0,0)')).toEqual(['380 233', '-120 -68']);
  });

  test('it eases, and waits while the spot is within the slack', () => {
    expect(play('look(200,68,0.5) look(200,68,0.5)')).toEqual(['40 0', '60 0']);
    expect(play('look(130,63,1,10,5) look(135,60,1,10,5)')).toEqual(['0 0', '5 -3']);
  });

  test('it stays in bounds, and leaves an edge without delay', () => {
    const code = 'camera_bounds(8,16,400,200) look(-99,-99) look(999,999) look(260,132,0.5)';
    expect(play(code)).toEqual(['8 16', '160 64', '150 64']);
  });

  test('a world smaller than the screen stays at the top left', () => {
    expect(play('camera_bounds(0,0,64,64) look(999,999)')).toEqual(['0 0']);
  });

  test('a shake goes both ways within its strength, outlasts a weaker one, and dies away', () => {
    const views = play('camera_shake(6) camera_shake(1) for _=1,30 do look(120,68) end');
    const offsets = views.flatMap((view) => view.split(' ').map(Number));
    expect([Math.min(...offsets), Math.max(...offsets)]).toEqual([-5, 6]);
    expect(views.slice(-5)).toEqual(Array(5).fill('0 0'));
  });

  test('a layer covers the screen, and moves by its depth', () => {
    const code = 'look(420,108) camera_layer(0.5,100,say) camera_layer(0,240,say) look(90,68) camera_layer(1,200,say)';
    expect(play(code)).toEqual(['300 40', '-50 -20', '50 -20', '150 -20', '0 0', '-30 0', '-170 0', '30 0', '230 0']);
  });

  test('it tells what is on screen', () => {
    const code =
      'look(220,168) say(camera_sees(100,100),camera_sees(340,100),camera_sees(100,99),camera_sees(340,99,1))';
    expect(play(code)[1]).toBe('true false false true');
  });
});
