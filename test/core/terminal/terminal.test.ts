import { describe, expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { cellsOf, layoutFor } from '../../../core/terminal/cells';
import { TerminalControls } from '../../../core/terminal/controls';
import { KeyReader } from '../../../core/terminal/keys';
import { Painter } from '../../../core/terminal/painter';

const size = (width: number, height: number) => ({ width, height });
const greys = (...levels: number[]) => Uint8Array.from(levels.flatMap((level) => [level, level, level, 255]));

test.each([
  [size(140, 64), { left: 6, top: 0, width: 128, height: 64, dots: size(1, 2) }],
  [size(300, 130), { left: 22, top: 1, width: 256, height: 128, dots: size(1, 2) }],
  [size(80, 50), { left: 8, top: 3, width: 64, height: 43, dots: size(2, 3) }],
  [size(80, 24), { left: 22, top: 0, width: 36, height: 24, dots: size(2, 3) }],
])('128 by 128 pixels in a window of %o', (window, layout) => {
  expect(layoutFor(size(128, 128), window)).toEqual(layout);
});

test.each([
  [[9, 0, 0, 0, 0, 0], '\u{1fb00}'],
  [[9, 0, 9, 0, 9, 0], '▌'],
  [[9, 9, 9, 9, 0, 0], '\u{1fb0e}'],
  [[9, 0, 9, 9, 9, 9], '\u{1fb3a}'],
  [[200, 190, 0, 0, 0, 0], '\u{1fb02}'],
])('the dots %j are %s', (dots, glyph) => {
  expect(cellsOf(greys(...dots), size(2, 3), layoutFor(size(2, 3), size(1, 1)))[0].glyph).toBe(glyph);
});

test('only the cells that changed are painted', () => {
  const painter = new Painter(size(3, 2), size(3, 1));
  painter.paint(greys(1, 1, 1, 1, 1, 1));
  expect(painter.paint(greys(1, 1, 1, 1, 1, 1))).toBe('');
  expect(painter.paint(greys(1, 1, 7, 1, 1, 1))).toBe('\x1b[1;3H\x1b[38;2;7;7;7m\x1b[48;2;1;1;1m▀');
});

describe('keys', () => {
  function buttonsAfter(chunks: string[], ...times: number[]) {
    const { buttons, screen } = requireKind('a.p8').console;
    const [reader, controls] = [new KeyReader(), new TerminalControls(buttons)];
    for (const event of chunks.flatMap((chunk) => reader.read(chunk)))
      controls.add(event, new Painter(screen, size(128, 64)), 0);
    return times.map((time) => controls.take(time));
  }
  const masks = (chunks: string[], ...times: number[]) =>
    buttonsAfter(chunks, ...times).map(({ buttons }) => buttons[0]);

  test('are let go after a moment where the terminal does not say, also from a sequence cut in two', () => {
    expect(masks(['x\x1b[', 'C'], 0, 100, 200)).toEqual([0b100010, 0b100010, 0]);
  });

  test('are held until they are let go where it does', () => {
    expect(masks(['\x1b[?11u\x1b[120u\x1b[D\x1b[1;1:3D'], 0, 9000)).toEqual([0b100001, 0b100000]);
  });

  test('the mouse is in pixels', () => {
    expect(buttonsAfter(['\x1b[<2;11;6M'], 0)[0]).toMatchObject({ mouseX: 10, mouseY: 11, mouseButtons: 2 });
  });

  test.each(['\x1b', '\x03', '\x1b[27u', '\x1b[99;5u'])('%j quits', (text) => {
    expect(new KeyReader().read(text)).toEqual([{ kind: 'quit' }]);
  });
});

test('a wheel that is pushed sideways turns no notch', () => {
  const events = new KeyReader().read([64, 65, 66, 67].map((flags) => `\x1b[<${flags};1;1M`).join(''));
  expect(events).toEqual([1, -1, 0, 0].map((notches) => ({ kind: 'wheel', notches })));
});
