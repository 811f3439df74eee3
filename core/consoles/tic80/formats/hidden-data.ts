// Data in the low bits of a picture's channels. Eight channels of four bits come first: how many bits each later
// channel gives, and in 24 bits how many bytes there are.

const HEADER_CHANNELS = 8;
const HEADER_DEPTH = 4;
/** More than this would spoil the picture. */
const MAX_DEPTH = 4;

/** Nothing if the header makes no sense, as in most ordinary pictures. */
export function reveal(rgba: Uint8Array): Uint8Array | undefined {
  const [depth, ...size] = gather(rgba, HEADER_DEPTH, 4);
  const length = size[0] | (size[1] << 8) | (size[2] << 16);
  const channels = rgba.subarray(HEADER_CHANNELS);
  const fits = depth >= 1 && depth <= 8 && length > 0 && length * 8 <= channels.length * depth;
  return fits ? gather(channels, depth, length) : undefined;
}

/** If the data does not fit, the header is cleared, so that no older cart can be read from the picture. */
export function hide(data: Uint8Array, rgba: Uint8Array): void {
  const channels = rgba.subarray(HEADER_CHANNELS);
  const depth = Math.ceil((data.length * 8) / channels.length);
  const fits = depth <= MAX_DEPTH;
  const header = fits ? Uint8Array.of(depth, data.length, data.length >> 8, data.length >> 16) : new Uint8Array(4);
  scatter(header, rgba, HEADER_DEPTH);
  if (fits) scatter(data, channels, depth);
}

function gather(channels: Uint8Array, depth: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let bit = 0; bit < length * 8; bit++) {
    bytes[bit >> 3] |= ((channels[Math.floor(bit / depth)] >> (bit % depth)) & 1) << (bit & 7);
  }
  return bytes;
}

function scatter(bytes: Uint8Array, channels: Uint8Array, depth: number): void {
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    const [at, shift] = [Math.floor(bit / depth), bit % depth];
    channels[at] = (channels[at] & ~(1 << shift)) | (((bytes[bit >> 3] >> (bit & 7)) & 1) << shift);
  }
}
