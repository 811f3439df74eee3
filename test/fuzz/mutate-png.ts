import { unzlibSync, zlibSync } from 'fflate';
import { joinBytes } from '../../core/cart/bytes';
import { readPngChunks, withPngChunks } from '../../core/media/png-chunks';
import { mutateBytes } from './mutate';
import type { Random } from './random';

const NAMES = ['IHDR', 'PLTE', 'IDAT', 'tRNS', 'tEXt', 'zTXt', 'iCCP', 'pHYs', 'acTL', 'fcTL', 'fdAT', 'caRt'];

/** Changes a chunk, or what it unpacks to, and makes the checksums right again, so that the decoder gets that far. */
export function mutatePng(random: Random, png: Uint8Array): Uint8Array {
  if (random.oneIn(8)) return mutateBytes(random, png);
  const chunks = readPngChunks(png, '').slice(0, -1);
  const at = random.below(chunks.length);
  const { name, data } = chunks[at];
  const repacked = () => zlibSync(mutateBytes(random, unzlibSync(data)), { level: 0 });
  random.pick([
    () => (chunks[at] = { name, data: mutateBytes(random, data) }),
    () => (chunks[at] = { name, data: ['IDAT', 'caRt'].includes(name) ? repacked() : data.slice(1) }),
    () => (chunks[0] = { name: 'IHDR', data: chunks[0].data.with(random.below(13), random.size(17) - 1) }),
    () => chunks.splice(at + 1, 0, { name: random.pick(NAMES), data: random.bytes(random.size(800) - 1) }),
    () => chunks.splice(random.below(chunks.length), 0, ...chunks.splice(at, random.below(2)), chunks[0]),
  ])();
  return withPngChunks(joinBytes([png.subarray(0, 8), png.subarray(-12)]), chunks.filter(Boolean));
}
