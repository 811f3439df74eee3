import type { Button } from '../consoles/console';
import type { Input } from './input';

export interface GamepadState {
  /** Indexes of the standard gamepad's buttons. */
  readonly pressed: readonly number[];
}

export type ControlEvent =
  | { readonly kind: 'keyDown'; readonly code: string; readonly text: string }
  | { readonly kind: 'keyUp'; readonly code: string }
  | { readonly kind: 'mouse'; readonly x: number; readonly y: number; readonly buttons: number }
  | { readonly kind: 'wheel'; readonly notches: number }
  | { readonly kind: 'gamepads'; readonly pads: readonly GamepadState[] }
  /** The page has lost the focus, and will not hear of keys that are let go. */
  | { readonly kind: 'blur' };

/** What is typed at a paused cart must not pile up without end. */
const MAX_TEXT = 256;

/** Turns events into one `Input` a frame. A press that is over before the frame begins still counts for that frame. */
export class InputCollector {
  private readonly heldKeys = new Set<string>();
  private readonly tappedKeys = new Set<string>();
  private pads: readonly GamepadState[] = [];
  private padTaps: Set<number>[] = [];
  private mouse = { x: 0, y: 0, buttons: 0 };
  private clicks = 0;
  private wheel = 0;
  private text = '';

  add(event: ControlEvent): void {
    switch (event.kind) {
      case 'keyDown':
        if (!this.heldKeys.has(event.code)) this.tappedKeys.add(event.code);
        this.heldKeys.add(event.code);
        if (this.text.length < MAX_TEXT) this.text += event.text;
        break;
      case 'keyUp':
        this.heldKeys.delete(event.code);
        break;
      case 'mouse':
        this.clicks |= event.buttons & ~this.mouse.buttons;
        this.mouse = event;
        break;
      case 'wheel':
        this.wheel += event.notches;
        break;
      case 'gamepads':
        this.padTaps = event.pads.map(({ pressed }, player) => {
          const fresh = pressed.filter((index) => !this.pads.at(player)?.pressed.includes(index));
          return new Set([...(this.padTaps.at(player) ?? []), ...fresh]);
        });
        this.pads = event.pads;
        break;
      case 'blur':
        this.heldKeys.clear();
        this.mouse = { ...this.mouse, buttons: 0 };
    }
  }

  take(buttons: readonly Button[]): Input {
    const keys = [...new Set([...this.heldKeys, ...this.tappedKeys])];
    const players = Math.max(this.pads.length, ...buttons.map((button) => button.keys.length));
    const input: Input = {
      buttons: Array.from({ length: players }, (_, player) => this.maskOf(buttons, player, keys)),
      mouseX: this.mouse.x,
      mouseY: this.mouse.y,
      mouseButtons: this.mouse.buttons | this.clicks,
      wheel: Math.trunc(this.wheel) || 0,
      keys,
      text: this.text,
    };
    const partOfNotch = this.wheel - input.wheel;
    this.forgetTaps();
    this.wheel = partOfNotch;
    return input;
  }

  /** Leaves only what is still held down. */
  forgetTaps(): void {
    this.tappedKeys.clear();
    this.padTaps = [];
    this.clicks = 0;
    this.wheel = 0;
    this.text = '';
  }

  private maskOf(buttons: readonly Button[], player: number, keys: readonly string[]): number {
    const pad = [...(this.pads.at(player)?.pressed ?? []), ...(this.padTaps.at(player) ?? [])];
    const isDown = (button: Button): boolean =>
      button.gamepad.some((index) => pad.includes(index)) ||
      (button.keys.at(player) ?? []).some((code) => keys.includes(code));
    return buttons.reduce((mask, button, bit) => (isDown(button) ? mask | (1 << bit) : mask), 0);
  }
}
