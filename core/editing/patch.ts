/**
 * A change to a cart's data, as pairs of numbers: an offset, and the new byte with a mask in the byte above it.
 * The mask goes by half bytes, so a change to one pixel leaves its neighbour to whoever else has changed that.
 */
export type Patch = readonly number[];

export function diff(before: Uint8Array, after: Uint8Array): Patch {
  const patch: number[] = [];
  for (let offset = 0; offset < after.length; offset++) {
    const changed = before[offset] ^ after[offset];
    if (changed === 0) continue;
    const mask = (changed & 0x0f ? 0x0f : 0) | (changed & 0xf0 ? 0xf0 : 0);
    patch.push(offset, (mask << 8) | after[offset]);
  }
  return patch;
}

export function applyPatch(data: Uint8Array, patch: Patch): Uint8Array {
  for (let i = 0; i < patch.length; i += 2) {
    const [offset, mask] = [patch[i], patch[i + 1] >> 8];
    data[offset] = (data[offset] & ~mask) | (patch[i + 1] & mask);
  }
  return data;
}
