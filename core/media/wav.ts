import { stringToBytes } from '../cart/text';
import type { SoundFormat } from '../machine/machine';

const HEADER_SIZE = 44;
const SAMPLE_BYTES = 2;
const PCM = 1;

/** A 16-bit WAV file of the samples, which run from -1 to 1 with channels interleaved. */
export function encodeWav(chunks: readonly Float32Array[], { sampleRate, channels }: SoundFormat): Uint8Array {
  const dataSize = chunks.reduce((sum, chunk) => sum + chunk.length, 0) * SAMPLE_BYTES;
  const bytes = new Uint8Array(HEADER_SIZE + dataSize);
  const view = new DataView(bytes.buffer);
  bytes.set(stringToBytes('RIFF'));
  view.setUint32(4, bytes.length - 8, true);
  bytes.set(stringToBytes('WAVEfmt '), 8);
  view.setUint32(16, 16, true);
  view.setUint16(20, PCM, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, sampleRate * channels * SAMPLE_BYTES, true);
  view.setUint16(32, channels * SAMPLE_BYTES, true);
  view.setUint16(34, SAMPLE_BYTES * 8, true);
  bytes.set(stringToBytes('data'), 36);
  view.setUint32(40, dataSize, true);

  let at = HEADER_SIZE;
  for (const chunk of chunks) {
    for (const sample of chunk) {
      view.setInt16(at, Math.round(Math.max(-1, Math.min(1, sample)) * 0x7fff), true);
      at += SAMPLE_BYTES;
    }
  }
  return bytes;
}
