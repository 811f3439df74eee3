import { expect, test } from 'vitest';
import { GifRecorder } from '../../../core/media/gif';
import { gifFrames } from './gif-frames';

function record(reds: number[], rate: number) {
  const recorder = new GifRecorder({ width: 1, height: 1 });
  for (const red of reds) recorder.add(Uint8Array.of(red, 2, 3, 255), 1 / rate);
  return gifFrames(recorder.finish());
}

test('colours stay exact, and a still picture is one frame', () => {
  expect(record([1, 1, 1, 7], 30)).toEqual([
    { delay: 10, colour: [1, 2, 3] },
    { delay: 3, colour: [7, 2, 3] },
  ]);
});

test.each([30, 60])('a second at %d fps lasts a second, with no frame too brief for viewers', (rate) => {
  const delays = record([...Array(rate).keys()], rate).map(({ delay }) => delay);
  expect(delays.reduce((sum, delay) => sum + delay)).toBe(100);
  expect(Math.min(...delays)).toBeGreaterThanOrEqual(2);
  expect(delays.length).toBeGreaterThanOrEqual(30);
});

test('a frame of more than 256 colours is still written', () => {
  const recorder = new GifRecorder({ width: 32, height: 32 });
  recorder.add(
    Uint8Array.from({ length: 4096 }, (_, at) => [at >> 4, at * 16, 0, 255][at & 3]),
    1,
  );
  expect(gifFrames(recorder.finish())).toMatchObject([{ delay: 100 }]);
});
