import type { Program } from '../../../cart/cart';
import type { Host } from '../../../machine/host';
import { loadFonts } from '../graphics/font';
import { Video } from '../graphics/video';
import { RAM_SIZE } from '../memory-map';
import { SoundChip } from '../sound/chip';
import { Cartridge } from './cartridge';
import { Controls } from './controls';
import { PersistentMemory } from './persistent';

/** The parts of a TIC-80 that its built-in functions work on. */
export class Device {
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly video = new Video(this.ram);
  readonly chip = new SoundChip(this.ram);
  readonly controls = new Controls(this.ram);
  readonly cartridge: Cartridge;
  readonly persistent: PersistentMemory;
  /** Frames since the cart was last started, without those of the menu. */
  ticks = 0;
  /** Frames since power-on. */
  uptime = 0;
  /** What the cart has asked for, which happens when the frame ends. */
  request: 'reset' | 'exit' | undefined;

  constructor(
    program: Program,
    readonly host: Host,
  ) {
    this.cartridge = new Cartridge(program.cart.rom, this.ram, this.video);
    this.persistent = new PersistentMemory(this.ram, host, program);
    this.video.reset(this.cartridge.palette);
    this.chip.reset();
  }

  /** As on the console, the clip, the video registers and the sound that is playing outlast it. */
  reset(): void {
    loadFonts(this.ram);
    this.cartridge.load();
    this.ticks = 0;
    this.request = undefined;
  }
}
