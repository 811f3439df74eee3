import type { Input } from '../../../machine/input';
import { keyCodeOf, KEYS } from '../keys';
import { BORDER_X, BORDER_Y, GAMEPADS, KEY_MAPPING, KEYBOARD, MOUSE } from '../memory-map';

export const PLAYERS = 4;
const BUTTON_COUNT = PLAYERS * 8;
const KEY_SLOTS = 4;
const RELATIVE_MOUSE = 0x8000;

/** For how long each of a set of switches has been down. */
class Holds {
  /** In frames before this one; -1 for a switch that is up. */
  private readonly frames: Int32Array;

  constructor(count: number) {
    this.frames = new Int32Array(count).fill(-1);
  }

  update(isDown: (index: number) => boolean): void {
    this.frames.forEach((held, index) => (this.frames[index] = isDown(index) ? held + 1 : -1));
  }

  /** Whether a switch that is down counts as pressed: at first, and from `hold` frames on, every `period` frames. */
  fires(index: number, hold = -1, period = -1): boolean {
    const held = this.frames[index];
    return held <= 0 || (hold >= 0 && period >= 0 && held >= hold && (period === 0 || held % period === 0));
  }
}

/** Gamepads, keyboard and mouse. They lie in RAM, and the built-ins read them there, so a cart can poke them. */
export class Controls {
  private readonly buttonHolds = new Holds(BUTTON_COUNT);
  private readonly keyHolds = new Holds(KEYS.length);
  private readonly view: DataView;
  private mouseX = 0;
  private mouseY = 0;
  private hasMouse = false;

  constructor(private readonly ram: Uint8Array) {
    this.view = new DataView(ram.buffer, ram.byteOffset);
  }

  /** One bit for each button of each player. */
  get buttons(): number {
    return this.view.getUint32(GAMEPADS, true);
  }

  /** x, y, the three buttons, and the two wheels. */
  get mouse(): [number, number, boolean, boolean, boolean, number, number] {
    const { ram, view } = this;
    const state = view.getUint16(MOUSE + 2, true);
    const [x, y] =
      state & RELATIVE_MOUSE
        ? [view.getInt8(MOUSE), view.getInt8(MOUSE + 1)]
        : [ram[MOUSE] - BORDER_X, ram[MOUSE + 1] - BORDER_Y];
    return [x, y, (state & 1) !== 0, (state & 2) !== 0, (state & 4) !== 0, (state << 23) >> 26, (state << 17) >> 26];
  }

  /** Takes the input of a new frame. */
  latch(input: Input): void {
    const { ram } = this;
    const codes = [...new Set(input.keys.map(keyCodeOf))].filter((code) => code !== 0);
    ram.fill(0, KEYBOARD, KEYBOARD + KEY_SLOTS).set(codes.slice(0, KEY_SLOTS), KEYBOARD);
    for (let player = 0; player < PLAYERS; player++) ram[GAMEPADS + player] = input.buttons[player] ?? 0;
    for (let button = 0; button < BUTTON_COUNT; button++) {
      const key = ram[KEY_MAPPING + button];
      if (key !== 0 && this.isKeyDown(key)) ram[GAMEPADS + (button >> 3)] |= 1 << (button & 7);
    }
    this.latchMouse(input);
    this.buttonHolds.update((button) => this.isButtonDown(button));
    this.keyHolds.update((key) => this.isKeyDown(key));
  }

  isButtonDown(button: number): boolean {
    return ((this.ram[GAMEPADS + (button >> 3)] >> (button & 7)) & 1) === 1;
  }

  isButtonPressed(button: number, hold?: number, period?: number): boolean {
    return this.isButtonDown(button) && this.buttonHolds.fires(button, hold, period);
  }

  /** Key 0 stands for any key. */
  isKeyDown(key: number): boolean {
    for (let slot = KEYBOARD; slot < KEYBOARD + KEY_SLOTS; slot++) {
      if (key === 0 ? this.ram[slot] !== 0 : this.ram[slot] === key) return true;
    }
    return false;
  }

  isKeyPressed(key: number, hold?: number, period?: number): boolean {
    if (key === 0) return KEYS.some((_, other) => other !== 0 && this.isKeyPressed(other));
    return this.isKeyDown(key) && this.keyHolds.fires(key, hold, period);
  }

  private latchMouse({ mouseX, mouseY, mouseButtons, wheel }: Input): void {
    // Until the mouse is first used, its bytes stay 0, which is the corner of the border and not of the screen.
    this.hasMouse ||= mouseX !== 0 || mouseY !== 0 || mouseButtons !== 0 || wheel !== 0;
    if (!this.hasMouse) return;
    const { ram, view } = this;
    const relative = view.getUint16(MOUSE + 2, true) & RELATIVE_MOUSE;
    const onByte = (position: number): number => Math.max(0, Math.min(position, 255));
    ram[MOUSE] = relative ? mouseX - this.mouseX : onByte(mouseX + BORDER_X);
    ram[MOUSE + 1] = relative ? mouseY - this.mouseY : onByte(mouseY + BORDER_Y);
    const buttons = (mouseButtons & 1) | ((mouseButtons & 4) >> 1) | ((mouseButtons & 2) << 1);
    view.setUint16(MOUSE + 2, relative | buttons | ((Math.max(-32, Math.min(wheel, 31)) & 63) << 9), true);
    [this.mouseX, this.mouseY] = [mouseX, mouseY];
  }
}
