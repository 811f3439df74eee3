// What the console makes of a binary cart. The old palette (DawnBringer's DB16) and the default waveforms are its own.
import { joinBytes } from '../../../cart/bytes';
import { BANK, bytesOf, isBlank, PALETTE_SIZE, ROM_SIZE } from '../banks';
import { DEFAULT_PALETTE } from '../palette';
import { type Chunk, ChunkType, damagedChunk } from './chunks';
import { drawCover } from './cover';
import { colorBytes, STORED_PARTS } from './parts';
import { MAX_CODE_SIZE } from './stored-code';
import { unzip } from './zlib';

/** All that a cart holds, whatever its format. */
export interface Content {
  /** The console stops at a zero, but whatever follows one is here too. */
  readonly code: Uint8Array;
  readonly rom: Uint8Array;
  /** The chunks that are neither code nor part of a bank. */
  readonly extras: readonly Chunk[];
}

/** For carts from before palettes were stored. */
// prettier-ignore
const OLD_PALETTE = [
  0x140c1c, 0x442434, 0x30346d, 0x4e4a4e, 0x854c30, 0x346524, 0xd04648, 0x757161,
  0x597dce, 0xd27d2c, 0x8595a1, 0x6daa2c, 0xd2aa99, 0x6dc2ca, 0xdad45e, 0xdeeed6,
];

/** A square, a triangle and a saw, as the level at each of 32 steps. */
const DEFAULT_WAVES = [
  (step: number): number => (step & 8 ? 15 : 0),
  (step: number): number => Math.min(step, 31 - step),
  (step: number): number => step & 15,
].flatMap((level) => Array.from({ length: 16 }, (_, at) => level(2 * at) | (level(2 * at + 1) << 4)));

const PARTS = new Map(STORED_PARTS.map(({ chunkType, part }) => [chunkType, part]));
const UNDERSTOOD = new Set<number>([
  ...PARTS.keys(),
  ...[ChunkType.code, ChunkType.zippedCode, ChunkType.defaults, ChunkType.oldPatterns, ChunkType.cover],
]);

export const isExtra = ({ type }: Pick<Chunk, 'type'>): boolean => !UNDERSTOOD.has(type);

/** Throws `UnreadableFile`. */
export function loadChunks(chunks: readonly Chunk[], path: string): Content {
  return { code: loadCode(chunks, path), rom: loadRom(chunks), extras: chunks.filter(isExtra) };
}

export function loadRom(chunks: readonly Chunk[]): Uint8Array {
  const rom = new Uint8Array(ROM_SIZE);
  const fill = (target: Uint8Array, data: Uint8Array): void => target.set(data.subarray(0, target.length));
  // Palettes and defaults come first, wherever they are in the file.
  for (const { type, bank, data } of chunks) {
    if (PARTS.get(type) === BANK.palettes) fill(bytesOf(rom, bank, BANK.palettes), data);
    if (type !== ChunkType.defaults) continue;
    bytesOf(rom, bank, BANK.palettes).set(colorBytes(DEFAULT_PALETTE));
    bytesOf(rom, bank, BANK.waveforms).set(DEFAULT_WAVES);
  }
  const palette = bytesOf(rom, 0, BANK.palettes).subarray(0, PALETTE_SIZE);
  if (isBlank(palette)) palette.set(colorBytes(OLD_PALETTE));

  for (const { type, bank, data } of chunks) {
    const part = type === ChunkType.oldPatterns ? BANK.patterns : PARTS.get(type);
    if (part && part !== BANK.palettes) fill(bytesOf(rom, bank, part), data);
    if (type === ChunkType.oldPatterns) volumesToCommands(bytesOf(rom, bank, BANK.patterns));
    if (type === ChunkType.cover) drawCover(data, palette, bytesOf(rom, 0, BANK.screen));
  }
  return rom;
}

const FIRST_NOTE = 4;
const COMMAND_BITS = 0x70;
const VOLUME_COMMAND = 0x10;

/** A row once held how much quieter its note is, where it now has a command's first parameter. */
function volumesToCommands(patterns: Uint8Array): void {
  for (let at = 0; at < patterns.length; at += 3) {
    const note = patterns[at] & 15;
    if (note < FIRST_NOTE || patterns[at + 1] & COMMAND_BITS) continue;
    const volume = 15 - (patterns[at] >> 4);
    patterns[at] = note | (volume << 4);
    patterns[at + 1] = (patterns[at + 1] & 0x80) | VOLUME_COMMAND | volume;
  }
}

/** Plain code starts in the highest bank that has any. */
function loadCode(chunks: readonly Chunk[], path: string): Uint8Array {
  const zipped = chunks.findLast(({ type }) => type === ChunkType.zippedCode);
  if (zipped?.data.length) {
    const code = unzip(zipped.data, MAX_CODE_SIZE);
    if (!code) throw damagedChunk(path, zipped.offset ?? 0, 'its code does not decompress');
    if (code[0]) return code;
  }
  const byBank = new Map(chunks.filter(({ type }) => type === ChunkType.code).map(({ bank, data }) => [bank, data]));
  return joinBytes([...byBank].sort(([a], [b]) => b - a).map(([, data]) => data));
}

/** Where the console takes the code to end. */
export function endOfCode(code: Uint8Array): number {
  return code.includes(0) ? code.indexOf(0) : code.length;
}
