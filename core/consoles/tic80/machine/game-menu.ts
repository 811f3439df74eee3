import { paintLabel } from '../graphics/label';
import { keyCodeOf } from '../keys';
import { HEIGHT, WIDTH } from '../memory-map';
import type { Controls } from './controls';

const [UP, DOWN, A] = [0, 1, 4];
const [ESCAPE, ENTER] = ['Escape', 'Enter'].map(keyCodeOf);
const REPEAT = [20, 6] as const;
const ROW_HEIGHT = 10;
const CHARACTER_WIDTH = 6;
const [SELECTED_COLOR, COLOR] = [0xffcd75, 0xf4f4f4];

/** The items of a cart's `menu:` tag. Escape opens and closes it; a cart without the tag has none. */
export class GameMenu {
  isOpen = false;
  private readonly labels: readonly string[];
  private selected = 0;

  constructor(tag: string | undefined) {
    this.labels = tag ? [...tag.split(/\s+/), 'BACK'] : [];
  }

  /** Gives the item that was chosen on this frame. */
  update(controls: Controls): number | undefined {
    const count = this.labels.length;
    if (count > 0 && controls.isKeyPressed(ESCAPE)) this.isOpen = !this.isOpen;
    if (!this.isOpen) return undefined;
    const move = Number(controls.isButtonPressed(DOWN, ...REPEAT)) - Number(controls.isButtonPressed(UP, ...REPEAT));
    this.selected = (this.selected + move + count) % count;
    if (!controls.isButtonPressed(A) && !controls.isKeyPressed(ENTER)) return undefined;
    this.isOpen = false;
    return this.selected < count - 1 ? this.selected : undefined;
  }

  /** Paints over the finished picture, so that the cart's palette cannot hide the menu. */
  draw(rgba: Uint8Array | Uint8ClampedArray): void {
    for (let i = 0; i < rgba.length; i++) if (i % 4 !== 3) rgba[i] >>= 2;
    const top = (HEIGHT - this.labels.length * ROW_HEIGHT) >> 1;
    this.labels.forEach((label, row) => {
      const text = row === this.selected ? `> ${label} <` : label;
      const x = (WIDTH - text.length * CHARACTER_WIDTH) >> 1;
      paintLabel(rgba, text, x, top + row * ROW_HEIGHT, row === this.selected ? SELECTED_COLOR : COLOR);
    });
  }
}
