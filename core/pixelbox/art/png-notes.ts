// What a PNG says besides its pixels. A browser shows colours by some of it, so a picture that is saved again keeps it.
import { joinBytes } from '../../cart/bytes';
import { bytesToString } from '../../cart/text';

const KEPT = ['cHRM', 'gAMA', 'iCCP', 'sRGB', 'cICP', 'pHYs', 'tEXt', 'zTXt', 'iTXt'];
const [DEPTH_AT, COLOR_TYPE_AT, HEADER_END] = [24, 25, 33];
/** A chunk's length, name and checksum. */
const CHUNK_FRAME = 12;

function* chunksOf(png: Uint8Array): Generator<{ name: string; bytes: Uint8Array }> {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  for (let at = HEADER_END; at + CHUNK_FRAME <= png.length;) {
    const end = at + CHUNK_FRAME + view.getUint32(at);
    const name = bytesToString(png.subarray(at + 4, at + 8));
    if (name === 'IEND') return;
    yield { name, bytes: png.subarray(at, end) };
    at = end;
  }
}

/** What saving it as one picture of a byte a channel would lose, if anything. */
export function lossOf(png: Uint8Array): string | undefined {
  if (png[DEPTH_AT] > 8) return 'its 16 bits a channel';
  return [...chunksOf(png)].some(({ name }) => name === 'acTL') ? 'its animation' : undefined;
}

export function withNotesOf(old: Uint8Array, png: Uint8Array): Uint8Array {
  // A profile for greys is not allowed in a picture of colours.
  const isGrey = (old[COLOR_TYPE_AT] & 2) === 0;
  const notes = [...chunksOf(old)].filter(({ name }) => KEPT.includes(name) && !(isGrey && name === 'iCCP'));
  return joinBytes([png.subarray(0, HEADER_END), ...notes.map(({ bytes }) => bytes), png.subarray(HEADER_END)]);
}
