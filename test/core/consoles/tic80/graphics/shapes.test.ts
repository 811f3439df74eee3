import { describe, expect, test } from 'vitest';
import { PALETTE_MAP } from '../../../../../core/consoles/tic80/memory-map';
import { screen } from './screen';

const HUGE = 2 ** 30;

describe('pixels and rectangles', () => {
  test('pix truncates, wraps the colour, and reads 0 off the screen', () => {
    const { pix, picture } = screen();
    pix(-0.9, 0.9, 17);
    pix('1', 0, -1);
    pix(240, 0, 5);
    expect([picture(3, 2), pix(1, 0), pix(-239, 1)]).toEqual(['1f. ...', 15, 0]);
  });

  test('the palette map applies once', () => {
    const { ram, circ, pix } = screen();
    ram.set([0x20, 0x33], PALETTE_MAP);
    circ(0, 0, 0, 1);
    expect(pix(0, 0)).toBe(2);
  });

  test('cls and rect keep to the clipping rectangle', () => {
    const { clip, cls, rect, picture } = screen();
    clip(1, 1, 4, 2);
    cls(1);
    rect(2, -HUGE, HUGE, HUGE + 2, 2);
    expect(picture(6, 4)).toBe('...... .1222. .1111. ......');
  });

  test('a frame without height still has a top and a bottom', () => {
    const { rectb, picture } = screen();
    rectb(0, 0, 3, 3, 1);
    rectb(4, 1, 2, 0, 2);
    expect(picture(6, 3)).toBe('111.22 1.1.22 111...');
  });

  test.each(['pix', 'line', 'rect', 'rectb', 'circ', 'ellib', 'tri', 'ttri', 'paint', 'clip', 'mget', 'fset'] as const)(
    '%s refuses a single argument',
    (name) =>
      expect(() => screen()[name](1)).toThrow(
        expect.objectContaining({ value: expect.stringContaining(`invalid params, ${name}(`) }),
      ),
  );
});

describe('lines', () => {
  test.each([
    [[0, 0, 4, 2], '11... ..11. ....1'],
    [[4, 2, 0, 0], '11... ..11. ....1'],
    [[0, 0.5, 4, 2.5], '1.... .11.. ...11'],
    [[-HUGE, 1, HUGE, 1], '..... 11111 .....'],
    [[1, 0, 2, 2], '.1... .1... ..1..'],
  ])('%j', (ends, expected) => {
    const { line, picture } = screen();
    line(...ends, 1);
    expect(picture(5, 3)).toBe(expected);
  });
});

describe('ellipses', () => {
  test('outlined and filled', () => {
    const { circb, elli, picture } = screen();
    circb(2, 2, 2, 1);
    elli(8, 2, 3, 1, 2);
    expect(picture(12, 5)).toBe('.111........ 1...1.22222. 1...12222222 1...1.22222. .111........');
  });

  test('one without width lacks its tips', () => {
    const { ellib, picture } = screen();
    ellib(0, 2, 0, 2, 1);
    expect(picture(1, 5)).toBe('. 1 1 1 .');
  });

  test('clipping does not move the outline', () => {
    const [whole, clipped] = [screen(), screen()];
    whole.ellib(120, 68, 110, 60, 1);
    for (let y = 0; y < 136; y++) {
      clipped.clip(0, y, 240, 1);
      clipped.ellib(120, 68, 110, 60, 1);
    }
    expect(clipped.picture(240, 136)).toBe(whole.picture(240, 136));
  });

  test('a huge circle costs only its visible rows', () => {
    const { circ, picture, spent } = screen();
    circ(0, HUGE + 1, HUGE, 1);
    expect(picture(3, 3)).toBe('... 111 111');
    expect(spent.work).toBeGreaterThan(100);
    expect(spent.work).toBeLessThan(1000);
  });
});

describe('paint', () => {
  test('stops at other colours, diagonal ones too', () => {
    const { line, paint, picture } = screen();
    line(2, 0, 0, 2, 1);
    paint(0, 0, 2);
    expect(picture(4, 3)).toBe('221. 21.. 1...');
  });

  test('with a border, covers other colours', () => {
    const { rectb, pix, paint, picture } = screen();
    rectb(0, 0, 5, 3, 1);
    pix(2, 1, 3);
    paint(1, 1, 2, 1);
    expect(picture(6, 3)).toBe('11111. 12221. 11111.');
  });

  test('reaches every gap of a screen full of dots', () => {
    const { pix, paint, picture } = screen();
    for (let y = 0; y < 136; y += 2) for (let x = 0; x < 240; x += 2) pix(x, y, 1);
    paint(1, 1, 2);
    expect(picture(240, 136)).not.toContain('.');
  });
});
