import { sameBytes } from '../../../cart/bytes';
import type { Host } from '../../../machine/host';
import { DRAW_STATE, PERSISTENT_DATA } from '../memory-map';

const WORDS = 64;
const WORDS_PER_LINE = 8;

/**
 * The slot that `cartdata` opened. It is stored as the console stores it, in lines of hexadecimal words,
 * so a save can be carried between the two.
 */
export class SaveData {
  slot: string | undefined;
  private stored = new Uint8Array(WORDS * 4);

  constructor(
    private readonly ram: Uint8Array,
    private readonly host: Host,
  ) {}

  /** Gives whether the slot had been saved before. */
  open(slot: string): boolean {
    const saved = this.host.readSave(slot);
    const words = new TextDecoder().decode(saved).match(/[\da-f]{8}/gi) ?? [];
    const view = new DataView(this.stored.fill(0).buffer);
    words.slice(0, WORDS).forEach((word, index) => view.setUint32(index * 4, parseInt(word, 16), true));
    this.ram.set(this.stored, PERSISTENT_DATA);
    this.slot = slot;
    return saved !== undefined;
  }

  /** Stores the slot if the cart has changed it. */
  flush(): void {
    const current = this.ram.subarray(PERSISTENT_DATA, DRAW_STATE);
    if (this.slot === undefined || sameBytes(current, this.stored)) return;
    this.stored = current.slice();
    const view = new DataView(this.stored.buffer);
    let text = '';
    for (let word = 0; word < WORDS; word++) {
      text += view
        .getUint32(word * 4, true)
        .toString(16)
        .padStart(8, '0');
      if ((word + 1) % WORDS_PER_LINE === 0) text += '\n';
    }
    this.host.writeSave(this.slot, new TextEncoder().encode(text));
  }
}
