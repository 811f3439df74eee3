import type { Program } from '../../../cart/cart';
import type { Chunk } from '../../../lua/compile/chunk';
import type { Host } from '../../../machine/host';
import { CartShelf } from './cart-shelf';
import { PauseMenu } from './pause-menu';
import { SaveData } from './save-data';

/** A cart to start, and what `load` or `run` handed to it. */
export interface Launch {
  readonly program: Program;
  readonly parameter?: string;
  readonly breadcrumb?: { readonly label: string; readonly back: Launch };
}

/** All that begins afresh when a cart is loaded or restarted. */
export class CartRun {
  /** The cart's data, which `reload` reads and `cstore` changes. */
  readonly rom: Uint8Array;
  readonly shelf: CartShelf;
  readonly saveData: SaveData;
  readonly menu: PauseMenu;
  frameRate = 30;
  /** The time, in sixtieths of a second. */
  ticks = 0;
  /** Whether the cart says when its frames end: it has flipped, or is in the game loop. */
  presentsItself = false;
  wantsMenu = false;
  /** The last count of Lua's memory, and the uptime at which it was taken. */
  memoryCount: { readonly at: number; readonly bytes: number } | undefined;

  constructor(
    public launch: Launch,
    public chunk: Chunk,
    ram: Uint8Array,
    host: Host,
    rom = launch.program.cart.rom,
  ) {
    this.rom = rom.slice();
    this.shelf = new CartShelf(host, launch.program.cart.file.path);
    this.saveData = new SaveData(ram, host);
    this.menu = new PauseMenu(launch.breadcrumb?.label);
  }
}
