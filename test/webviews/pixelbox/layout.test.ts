import { expect, test } from 'vitest';
import { fitGame, keyName } from '../../../webviews/pixelbox/layout';

const size = (width: number, height: number) => ({ width, height });
const fit = (screen: object, pixelboxCore = true) =>
  fitGame(
    { screen: { ...size(100, 50), pixelSize: size(4, 4), ...screen }, components: { pixelboxCore } },
    size(640, 480),
    1,
  );

test('a game is shown at a whole scale, in a window of its own size unless it fills any', () => {
  expect(fit({})).toEqual({ shown: size(600, 300), window: size(400, 200) });
  expect(fit({ fullscreen: true })).toEqual({ shown: size(600, 300), window: size(600, 300) });
  expect(fit({}, false)).toEqual({ shown: size(640, 480), window: size(640, 480) });
});

test('tall pixels keep their shape, and a large screen shrinks', () => {
  expect(fit({ pixelSize: size(2, 4) }).shown).toEqual(size(400, 400));
  expect(fit({ ...size(1280, 720), pixelSize: size(1, 1) }).shown).toEqual(size(640, 360));
});

test('keys are named by their codes', () => {
  expect([32, 88, 49, 37, 250].map(keyName)).toEqual(['Space', 'X', '1', '←', '#250']);
});
