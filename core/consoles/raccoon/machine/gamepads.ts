import type { Input } from '../../../machine/input';
import { GAMEPAD_LAYOUTS, GAMEPAD_SLOTS, GAMEPADS, LAST_GAMEPADS, PLAYERS } from '../memory-map';

const KEYBOARD_LAYOUT = 0;
export const GAMEPAD_LAYOUT = 1;

export class Gamepads {
  /** Kept outside RAM, where a cart's writes last only a frame. */
  private readonly held = new Uint8Array(GAMEPAD_SLOTS);

  constructor(private readonly ram: Uint8Array) {}

  latch({ buttons }: Input): void {
    const { ram, held } = this;
    ram.set(held, LAST_GAMEPADS);
    for (let player = 0; player < PLAYERS; player++) held[player] = buttons[player] ?? 0;
    ram.set(held, GAMEPADS);
    ram.fill(GAMEPAD_LAYOUT, GAMEPAD_LAYOUTS, GAMEPAD_LAYOUTS + GAMEPAD_SLOTS)[GAMEPAD_LAYOUTS] = KEYBOARD_LAYOUT;
  }
}
