import type { Value } from '../../../lua/runtime/values';
import { Buttons } from '../buttons';
import { readPixel, SIDE, writePixel } from '../graphics/bitmap';
import { BITMAP_SIZE } from '../memory-map';
import { PALETTE } from '../palette';
import { drawLabel } from '../text/label';
import type { Controls } from './controls';

export const MENU_SLOTS = 5;
export const LONGEST_LABEL = 16;

interface MenuItem {
  readonly label: string;
  readonly callback: Value;
  /** The buttons that do not call it. */
  readonly ignored: number;
}

/** What the player chose. `buttons` is the argument for an item's callback. */
export type Choice =
  | { readonly kind: 'continue' | 'reset' | 'back' }
  | { readonly kind: 'item'; readonly callback: Value; readonly buttons: number };

type Row = { readonly label: string } & (
  { readonly kind: 'continue' | 'reset' | 'back' } | { readonly kind: 'item'; readonly slot: number }
);

const SIDEWAYS = (1 << Buttons.left) | (1 << Buttons.right);
/** The console reports all three, whichever was pressed. */
export const CONFIRM = (1 << Buttons.o) | (1 << Buttons.x) | (1 << Buttons.pause);

const BOX_LEFT = 22;
const BOX_WIDTH = 84;
const ROW_HEIGHT = 8;
const WHITE = 7;
const ARROW = '\x17';

export class PauseMenu {
  isOpen = false;
  readonly items: (MenuItem | undefined)[] = [];
  /** The slot whose callback ran last, which `menuitem(nil, …)` means. */
  activeSlot = 0;
  private selected = 0;

  /** `breadcrumb` labels the way back to the cart that loaded this one. */
  constructor(readonly breadcrumb?: string) {}

  open(): void {
    this.isOpen = true;
    this.selected = 0;
  }

  /** Moves the selection, and says what was chosen on this frame. */
  update(controls: Controls): Choice | undefined {
    const rows = this.rows();
    const pressed = controls.pressed.reduce((all, mask) => all | mask, 0);
    const move = ((pressed >> Buttons.down) & 1) - ((pressed >> Buttons.up) & 1);
    this.selected = (Math.min(this.selected, rows.length - 1) + move + rows.length) % rows.length;

    const row = rows[this.selected];
    const confirms = [Buttons.o, Buttons.x, Buttons.pause].some((button) => controls.isFresh(button));
    if (row.kind !== 'item') return confirms ? row : undefined;
    const { callback, ignored } = this.items[row.slot] as MenuItem;
    const buttons = (confirms ? CONFIRM : pressed & SIDEWAYS) & ~ignored;
    this.activeSlot = row.slot;
    return buttons === 0 ? undefined : { kind: 'item', callback, buttons };
  }

  /** Its left, top, right and bottom edges, all inclusive. */
  get box(): [number, number, number, number] {
    const height = this.rows().length * ROW_HEIGHT + 12;
    const top = (SIDE - height) >> 1;
    return [BOX_LEFT, top, BOX_LEFT + BOX_WIDTH - 1, top + height - 1];
  }

  /** Paints over the finished picture, so that the cart's palette and screen mode cannot hide the menu. */
  draw(rgba: Uint8Array | Uint8ClampedArray): void {
    const [left, top, right, bottom] = this.box;
    const layer = new Uint8Array(BITMAP_SIZE);
    this.rows().forEach(({ label }, index) => {
      const y = top + 7 + index * ROW_HEIGHT;
      if (index === this.selected) drawLabel(layer, ARROW, left + 6, y, WHITE);
      drawLabel(layer, label, left + (index === this.selected ? 13 : 12), y, WHITE);
    });
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const inset = Math.min(x - left, y - top, right - x, bottom - y);
        if (inset === 1) writePixel(layer, 0, x, y, WHITE);
        const color = PALETTE[readPixel(layer, 0, x, y)];
        rgba.set([color >> 16, (color >> 8) & 0xff, color & 0xff], (y * SIDE + x) * 4);
      }
    }
  }

  private rows(): Row[] {
    return [
      { kind: 'continue', label: 'continue' },
      ...this.items.flatMap((item, slot): Row[] => (item ? [{ kind: 'item', slot, label: item.label }] : [])),
      { kind: 'reset', label: 'reset cart' },
      ...(this.breadcrumb === undefined ? [] : [{ kind: 'back', label: this.breadcrumb } as const]),
    ];
  }
}
