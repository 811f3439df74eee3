import { remap } from '../graphics/remap';
import { RAM_SIZE, SCREEN, SCREEN_PAGE, SHEET_PAGE } from '../memory-map';

/** RAM as a cart addresses it: addresses wrap around, and follow the sprite sheet and the screen where they are moved. */
export class Memory {
  readonly ram = new Uint8Array(RAM_SIZE);

  read(address: number): number {
    return this.ram[this.locate(address)];
  }

  read16(address: number): number {
    return this.read(address) | (this.read(address + 1) << 8);
  }

  read32(address: number): number {
    return this.read16(address) | (this.read16(address + 2) << 16);
  }

  write(address: number, byte: number): void {
    this.ram[this.locate(address)] = byte;
  }

  write16(address: number, value: number): void {
    this.write(address, value);
    this.write(address + 1, value >> 8);
  }

  write32(address: number, value: number): void {
    this.write16(address, value);
    this.write16(address + 2, value >> 16);
  }

  slice(address: number, length: number): Uint8Array {
    if (this.isDirect(address, length)) return this.ram.slice(address, address + length);
    return Uint8Array.from({ length }, (_, i) => this.read(address + i));
  }

  store(address: number, bytes: Uint8Array): void {
    if (this.isDirect(address, bytes.length)) this.ram.set(bytes, address);
    else bytes.forEach((byte, i) => this.write(address + i, byte));
  }

  copy(to: number, from: number, length: number): void {
    if (this.isDirect(Math.max(to, from), length)) this.ram.copyWithin(to, from, from + length);
    else this.store(to, this.slice(from, length));
  }

  fill(address: number, byte: number, length: number): void {
    if (this.isDirect(address, length)) this.ram.fill(byte, address, address + length);
    else this.store(address, new Uint8Array(length).fill(byte));
  }

  private locate(address: number): number {
    return this.isRemapped ? remap(this.ram, address & 0xffff) : address & 0xffff;
  }

  private get isRemapped(): boolean {
    return this.ram[SHEET_PAGE] !== 0 || this.ram[SCREEN_PAGE] !== SCREEN >> 8;
  }

  private isDirect(address: number, length: number): boolean {
    return !this.isRemapped && address + length <= RAM_SIZE;
  }
}
