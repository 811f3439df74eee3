import { outsideTime } from '../../../machine/history/outside-time';
import { BANK, type BankPart, bytesOf, isBlank, PALETTE_SIZE } from '../banks';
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

/** The cart's eight banks while it runs. What a cart syncs back stays here, and never reaches its file. */
export class Cartridge {
  private readonly rom: Uint8Array;
  /** The console moves each kind of data at most once a frame. */
  private synced = 0;
  /** The bank that each part in RAM came from. */
  private readonly origins = new Map<BankPart, number>();

  constructor(
    /** As the cart's file has it. */
    private original: Uint8Array,
    private readonly ram: Uint8Array,
    private readonly video: Video,
  ) {
    this.rom = original.slice();
    outsideTime(original.buffer);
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

  /** Takes over the bytes in which the file has changed, in RAM too where their bank is there. The cover stays out. */
  revise(edited: Uint8Array): void {
    const { original, rom, ram, video } = this;
    for (const [part, bank] of this.origins) {
      const before = bytesOf(original, bank, part);
      bytesOf(edited, bank, part).forEach((byte, i) => {
        if (byte === before[i] || part === BANK.screen) return;
        if (part === BANK.palettes) video.paletteOf(Math.floor(i / PALETTE_SIZE))[i % PALETTE_SIZE] = byte;
        else ram[part.address + i] = byte;
      });
    }
    for (let i = 0; i < rom.length; i++) if (edited[i] !== original[i]) rom[i] = edited[i];
    this.original = edited;
    outsideTime(edited.buffer);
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
      if (!toCart) this.origins.set(part, bank);
      if (part !== BANK.palettes) move(stored, this.ram.subarray(part.address, part.address + part.size));
      else {
        move(stored.subarray(0, PALETTE_SIZE), this.video.paletteOf(0));
        if (!isBlank(stored.subarray(PALETTE_SIZE))) move(stored.subarray(PALETTE_SIZE), this.video.paletteOf(1));
      }
    }
  }
}
