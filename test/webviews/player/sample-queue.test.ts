import { expect, test } from 'vitest';
import { SampleQueue } from '../../../webviews/player/sample-queue';

const BLOCK = 128;
const TONE = 440;

/** Plays a tone, on the left only if in stereo, in frames that come at `arrival(frame)` seconds. */
function play({ from = 22050, to = 48000, channels = 1, seconds = 4, arrival = (frame: number) => frame / 30 }) {
  const queue = new SampleQueue(to);
  const length = Math.floor((seconds * to) / BLOCK) * BLOCK;
  const [left, right] = [new Float32Array(length), new Float32Array(length)];
  const perFrame = from / 30;
  for (let at = 0, frame = 0; at < length; at += BLOCK) {
    for (; arrival(frame) <= at / to; frame++) {
      const samples = new Float32Array(perFrame * channels);
      for (let i = 0; i < perFrame; i++) {
        samples[i * channels] = Math.sin((2 * Math.PI * TONE * (frame * perFrame + i)) / from);
      }
      queue.push(samples, { sampleRate: from, channels: channels as 1 | 2 });
    }
    queue.pull(left.subarray(at, at + BLOCK), right.subarray(at, at + BLOCK));
  }
  return { left, right };
}

/** How far any sample is from carrying on the tone of the two before it. A gap or a click makes this large. */
function roughness(sound: Float32Array, rate = 48000) {
  const factor = 2 * Math.cos((2 * Math.PI * TONE) / rate);
  let worst = 0;
  for (let i = 2; i < sound.length; i++) {
    const loudness = Math.abs(sound[i]) + Math.abs(sound[i - 1]) + Math.abs(sound[i - 2]);
    worst = Math.max(worst, loudness < 0.01 ? 1 : Math.abs(sound[i] - factor * sound[i - 1] + sound[i - 2]));
  }
  return worst;
}

test.each([
  [22050, 48000],
  [22050, 44100],
  [44100, 44100],
  [44100, 96000],
  [48000, 16000],
])('plays %i Hz sound on a %i Hz device, smoothly and at its pitch', (from, to) => {
  const { left, right } = play({ from, to });
  const second = left.subarray(2 * to, 3 * to);
  const cycles = second.filter((sample, i) => sample >= 0 && second[i - 1] < 0).length;
  expect(Math.abs(cycles - TONE)).toBeLessThanOrEqual(1);
  expect(roughness(left.subarray(to / 4), to)).toBeLessThan(0.002);
  expect(right.every((sample, i) => sample === left[i])).toBe(true);
});

test('keeps the sides of stereo sound apart', () => {
  const { left, right } = play({ from: 44100, channels: 2 });
  expect(roughness(left.subarray(12_000))).toBeLessThan(0.002);
  expect(right.every((sample) => sample === 0)).toBe(true);
});

test.each([
  ['frames come up to 30 ms late', (frame: number) => frame / 30 + ((frame * 7) % 11) * 0.003],
  ["the machine's clock is slow", (frame: number) => (frame / 30) * 1.002],
  ["the machine's clock is fast", (frame: number) => (frame / 30) * 0.997],
])('leaves no gap in two minutes when %s', (_, arrival) => {
  expect(roughness(play({ seconds: 120, arrival }).left.subarray(12_000))).toBeLessThan(0.002);
});

test('falls silent without a click during a stall, and then plays on', () => {
  const { left } = play({ arrival: (frame) => frame / 30 + (frame >= 30 ? 1 : 0) });
  expect(Math.abs(left[1.5 * 48000])).toBeLessThan(1e-6);
  expect(left.every((sample, i) => i === 0 || Math.abs(sample - left[i - 1]) < 0.07)).toBe(true);
  expect(roughness(left.subarray(2.3 * 48000))).toBeLessThan(0.002);
});

test('skips sound that piled up while the device was not playing', () => {
  const queue = new SampleQueue(48000);
  for (let frame = 0; frame < 600; frame++) {
    queue.push(new Float32Array(735).fill(frame < 580 ? -1 : 1), { sampleRate: 22050, channels: 1 });
  }
  const left = new Float32Array(1024);
  queue.pull(left, new Float32Array(1024));
  expect(left.at(-1)).toBeCloseTo(1);
});

test('plays a single frame once the machine has stopped', () => {
  const queue = new SampleQueue(48000);
  queue.push(new Float32Array(735).fill(0.5), { sampleRate: 22050, channels: 1 });
  queue.rest();
  const left = new Float32Array(1024);
  queue.pull(left, new Float32Array(1024));
  expect(left.at(-1)).toBeCloseTo(0.5);
});
