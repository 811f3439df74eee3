/** The delay, in hundredths of a second, and the first palette colour of each frame of a GIF. */
export function gifFrames(bytes: Uint8Array) {
  const frames = [];
  const tableSize = (flags: number) => (flags & 0x80 ? 3 * (2 << (flags & 7)) : 0);
  let at = 13 + tableSize(bytes[10]);
  let delay = 0;
  while (at < bytes.length && bytes[at] !== 0x3b) {
    if (bytes[at] === 0x21) {
      if (bytes[at + 1] === 0xf9) delay = bytes[at + 4] | (bytes[at + 5] << 8);
      at += 2;
    } else {
      const ownTable = tableSize(bytes[at + 9]);
      const table = ownTable ? at + 10 : 13;
      frames.push({ delay, colour: [...bytes.subarray(table, table + 3)] });
      at += 11 + ownTable;
    }
    while (bytes[at]) at += bytes[at] + 1;
    at++;
  }
  return frames;
}
