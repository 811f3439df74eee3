import { BANK, type BankPart, bytesOf, PALETTE_SIZE } from '../banks';
import type { Video } from '../graphics/video';

/** What each bit of `sync`'s mask moves. */
const SYNCED: readonly (readonly BankPart[])[] = [
  [BANK.tiles],
  [BANK.sprites],
  [BANK.map],
  [BANK.waveforms, BANK.sfx],
  [BANK.patterns, BANK.tracks],
  [BANK.palettes],
  [BANK.flags],
  [BANK.screen],
];
const EVERYTHING = 0xff;
const SCREEN_BIT = 0x80;

const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

/** The cart's eight banks while it runs. What a cart syncs back stays here, and never reaches its file. */
export class Cartridge {
  private readonly rom: Uint8Array;
  /** The console moves each kind of data at most once a frame. */
  private synced = 0;

  constructor(
    rom: Uint8Array,
    private readonly ram: Uint8Array,
    private readonly video: Video,
  ) {
    this.rom = rom.slice();
  }

  get palette(): Uint8Array {
    return bytesOf(this.rom, 0, BANK.palettes).subarray(0, PALETTE_SIZE);
  }

  /** Fills RAM from the first bank. A cart without a cover picture leaves the screen as it is. */
  load(): void {
    this.beginFrame();
    this.sync(isBlank(bytesOf(this.rom, 0, BANK.screen)) ? EVERYTHING & ~SCREEN_BIT : EVERYTHING, 0, false);
    this.beginFrame();
  }

  beginFrame(): void {
    this.synced = 0;
  }

  sync(mask: number, bank: number, toCart: boolean): void {
    const wanted = (mask || EVERYTHING) & ~this.synced;
    this.synced |= wanted;
    const move = (stored: Uint8Array, live: Uint8Array): void => (toCart ? stored.set(live) : live.set(stored));
    for (const part of SYNCED.filter((_, bit) => (wanted >> bit) & 1).flat()) {
      const stored = bytesOf(this.rom, bank, part);
      if (part !== BANK.palettes) move(stored, this.ram.subarray(part.address, part.address + part.size));
      else {
        move(stored.subarray(0, PALETTE_SIZE), this.video.paletteOf(0));
        if (!isBlank(stored.subarray(PALETTE_SIZE))) move(stored.subarray(PALETTE_SIZE), this.video.paletteOf(1));
      }
    }
  }
}
