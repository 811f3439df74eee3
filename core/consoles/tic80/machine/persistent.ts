import { sameBytes } from '../../../cart/bytes';
import type { Program } from '../../../cart/cart';
import { nameOf } from '../../../cart/paths';
import type { Host } from '../../../machine/host';
import { PERSISTENT, SPRITE_FLAGS } from '../memory-map';
import { tagOf } from '../tags';

const LONGEST_NAME = 40;

/**
 * The cart's `saveid`, or else its file name. Where the console would go by a checksum of the cart's art,
 * every edit would lose the saves.
 */
function slotOf({ source, cart }: Program): string {
  const id = tagOf(source.text, 'saveid') ?? nameOf(cart.file.path).replace(/\.[^.]*$/, '');
  let hash = 0;
  for (const char of id) hash = (Math.imul(hash, 31) + (char.codePointAt(0) ?? 0)) >>> 0;
  const name = id
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, LONGEST_NAME);
  return `${name}-${hash.toString(16)}`;
}

/** The memory of `pmem`. It is stored as the console stores it: its 1,024 bytes as they are. */
export class PersistentMemory {
  private readonly slot: string;
  private readonly bytes: Uint8Array;
  /** Missing until it is loaded. */
  private stored: Uint8Array | undefined;

  constructor(
    ram: Uint8Array,
    private readonly host: Host,
    program: Program,
  ) {
    this.slot = slotOf(program);
    this.bytes = ram.subarray(PERSISTENT, SPRITE_FLAGS);
  }

  /** Does nothing after the first time that it succeeds. May throw `FilePending`. */
  load(): void {
    if (this.stored) return;
    this.bytes.set(this.host.readSave(this.slot)?.subarray(0, this.bytes.length) ?? []);
    this.stored = this.bytes.slice();
  }

  flush(): void {
    if (!this.stored || sameBytes(this.bytes, this.stored)) return;
    this.stored = this.bytes.slice();
    this.host.writeSave(this.slot, this.stored);
  }
}
