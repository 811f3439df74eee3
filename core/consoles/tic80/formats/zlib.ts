import { unzlib } from '../../../media/inflate';

/** Nothing if the stream is damaged or holds more than `limit` bytes, which the console has no room for either. */
export function unzip(stream: Uint8Array, limit: number): Uint8Array | undefined {
  try {
    return unzlib(stream, limit);
  } catch {
    return undefined;
  }
}
