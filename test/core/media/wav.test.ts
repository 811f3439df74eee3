import { expect, test } from 'vitest';
import { encodeWav } from '../../../core/media/wav';

test('a WAV file has its format, its sizes, and samples that clip', () => {
  const wav = Buffer.from(
    encodeWav([Float32Array.of(0, 0.5), Float32Array.of(2, -2)], { sampleRate: 8000, channels: 2 }),
  );
  expect(wav.toString('latin1')).toMatch(/^RIFF.{4}WAVEfmt .{20}data/s);
  expect([4, 16, 24, 28, 40].map((at) => wav.readUInt32LE(at))).toEqual([44, 16, 8000, 32000, 8]);
  expect([20, 22, 32, 34].map((at) => wav.readUInt16LE(at))).toEqual([1, 2, 4, 16]);
  expect([44, 46, 48, 50].map((at) => wav.readInt16LE(at))).toEqual([0, 16384, 32767, -32767]);
});
