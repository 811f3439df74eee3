import type { Host } from '../../../machine/host';
import { Canvas } from '../graphics/canvas';
import { RAM_SIZE } from '../memory-map';
import { Sequencer } from '../sound/sequencer';
import { Synthesizer } from '../sound/synthesizer';
import { Gamepads } from './gamepads';

/** The parts of a Raccoon that its built-in functions work on. */
export class Device {
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly canvas = new Canvas(this.ram);
  readonly sequencer = new Sequencer(this.ram);
  readonly synthesizer = new Synthesizer(this.ram);
  readonly gamepads = new Gamepads(this.ram);
  wantsNetwork = false;

  constructor(
    private rom: Uint8Array,
    readonly host: Host,
  ) {
    this.ram.set(rom);
  }

  /** Takes the bytes that were edited, and leaves what the game has changed. */
  revise(rom: Uint8Array): void {
    rom.forEach((byte, at) => {
      if (byte !== this.rom[at]) this.ram[at] = byte;
    });
    this.rom = rom;
  }
}
