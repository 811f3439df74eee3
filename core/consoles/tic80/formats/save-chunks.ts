import { joinBytes, sameBytes } from '../../../cart/bytes';
import { bytesToString } from '../../../cart/text';
import { BANK, bytesOf, PALETTE_SIZE } from '../banks';
import { type Chunk, ChunkType, FULL_CHUNK } from './chunks';
import { type Content, endOfCode, isExtra, loadChunks, loadRom } from './load-chunks';
import { type Slot, SLOTS } from './parts';

/** The chunks that hold `content`. Each of `previous` that still says the right thing stays, and in its place. */
export function saveChunks(content: Content, previous: readonly Chunk[]): readonly Chunk[] {
  const old = loadChunks(previous, '');
  const isPalette = ({ part }: Slot): boolean => part === BANK.palettes;
  // Palettes go first, since they decide how an old cover reads. A new cart never leans on the old palette.
  let chunks = withSlots(previous, content.rom, SLOTS.filter(isPalette), previous.length ? old.rom : undefined);
  chunks = withSlots(
    chunks,
    content.rom,
    SLOTS.filter((slot) => !isPalette(slot)),
    loadRom(chunks),
  );

  const oldEnd = endOfCode(old.code);
  if (!sameLines(content.code, old.code.subarray(0, oldEnd))) {
    const hidden = trimmed(old.code.subarray(oldEnd));
    const isCode = ({ type }: Chunk): boolean => type === ChunkType.code || type === ChunkType.zippedCode;
    chunks = replaced(chunks, isCode, codeChunks(joinBytes([content.code, hidden])));
  }
  return sameChunks(content.extras, old.extras) ? chunks : replaced(chunks, isExtra, content.extras);
}

function withSlots(
  chunks: readonly Chunk[],
  rom: Uint8Array,
  slots: readonly Slot[],
  current: Uint8Array = new Uint8Array(rom.length),
): readonly Chunk[] {
  return slots.reduce((result, slot) => {
    const { bank, part, chunkType } = slot;
    const bytes = bytesOf(rom, bank, part);
    if (sameBytes(bytes, bytesOf(current, bank, part))) return result;
    // The defaults chunk fills 48 bytes of these two, and would show through a shorter chunk.
    const least = part === BANK.palettes || part === BANK.waveforms ? PALETTE_SIZE : 0;
    const data = bytes.subarray(0, Math.max(least, trimmed(bytes).length));
    const fresh = data.length > 0 ? [{ type: chunkType, bank, data }] : [];
    const others = result.filter((chunk) => !fills(chunk, slot));
    return least > 0 ? [...others, ...fresh] : replaced(result, (chunk) => fills(chunk, slot), fresh);
  }, chunks);
}

function fills({ type, bank }: Chunk, slot: Slot): boolean {
  if (type === ChunkType.cover) return slot.part === BANK.screen && slot.bank === 0;
  return bank === slot.bank && (type === ChunkType.oldPatterns ? slot.part === BANK.patterns : type === slot.chunkType);
}

/** `fresh` takes the place of the first old chunk, or else goes last. */
function replaced(chunks: readonly Chunk[], isOld: (chunk: Chunk) => boolean, fresh: readonly Chunk[]): Chunk[] {
  const first = chunks.findIndex(isOld);
  return chunks.filter((chunk) => !isOld(chunk)).toSpliced(first < 0 ? chunks.length : first, 0, ...fresh);
}

function codeChunks(code: Uint8Array): Chunk[] {
  const count = Math.ceil(code.length / FULL_CHUNK);
  return Array.from({ length: count }, (_, index) => ({
    type: ChunkType.code,
    bank: count - 1 - index,
    data: code.subarray(index * FULL_CHUNK, (index + 1) * FULL_CHUNK),
  }));
}

function trimmed(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1);
}

/** An editor evens out line ends as it opens a file, which is no change to the code. */
function sameLines(a: Uint8Array, b: Uint8Array): boolean {
  const [first, second] = [a, b].map((code) => bytesToString(code).replace(/\r\n?/g, '\n'));
  return first === second;
}

function sameChunks(a: readonly Chunk[], b: readonly Chunk[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ type, bank, data }, at) => type === b[at].type && bank === b[at].bank && sameBytes(data, b[at].data))
  );
}
