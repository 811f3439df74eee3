import { type Input, NO_INPUT } from '../../../machine/input';
import { BUTTONS, Buttons } from '../buttons';
import { toP8scii } from '../charset';
import { BTNP_DELAY, BTNP_INTERVAL, BUTTON_STATE, DEVKIT_MODE } from '../memory-map';

export const PLAYERS = 8;
/** In frames at 30 a second. */
const REPEAT_DELAY = 15;
const REPEAT_INTERVAL = 4;
const NEVER_REPEAT = 255;
const TYPED_LIMIT = 256;

// The bits of `DEVKIT_MODE`.
const DEVKIT = 1;
const MOUSE_AS_BUTTONS = 2;

/** Buttons, mouse and keyboard as a cart sees them. */
export class Controls {
  input: Input = NO_INPUT;
  previous: Input = NO_INPUT;
  /** P8SCII that the cart has not read yet. */
  typed = '';
  /** By player, the buttons for which `btnp` holds. */
  readonly pressed = new Uint8Array(PLAYERS);
  /** For how many frames each button of each player has been down. */
  private readonly held = new Uint32Array(PLAYERS * 8);
  /** Buttons that were down in the pause menu, which the cart does not see until they have been let go. */
  private readonly muted = new Uint8Array(PLAYERS);

  constructor(private readonly ram: Uint8Array) {}

  get hasDevkit(): boolean {
    return (this.ram[DEVKIT_MODE] & DEVKIT) !== 0;
  }

  /** Takes the input of a new frame. */
  latch(input: Input, frameRate: number): void {
    this.previous = this.input;
    this.input = input;
    if (this.hasDevkit && input.text) this.typed = (this.typed + toP8scii(input.text)).slice(-TYPED_LIMIT);
    for (let player = 0; player < PLAYERS; player++) {
      const down = (input.buttons[player] ?? 0) | (player === 0 ? this.mouseAsButtons() : 0);
      this.muted[player] &= down;
      this.update(player, down & ~this.muted[player], frameRate / 30);
    }
  }

  /** Whether a button went down on this very frame, for any player. */
  isFresh(button: number): boolean {
    for (let player = 0; player < PLAYERS; player++) if (this.held[player * 8 + button] === 1) return true;
    return false;
  }

  muteHeld(): void {
    this.muted.set(this.ram.subarray(BUTTON_STATE, BUTTON_STATE + PLAYERS));
  }

  private mouseAsButtons(): number {
    const mode = DEVKIT | MOUSE_AS_BUTTONS;
    if ((this.ram[DEVKIT_MODE] & mode) !== mode) return 0;
    const { mouseButtons } = this.input;
    return (
      ((mouseButtons & 1) << Buttons.x) |
      (((mouseButtons >> 1) & 1) << Buttons.o) |
      ((mouseButtons >> 2) << Buttons.pause)
    );
  }

  private update(player: number, down: number, pace: number): void {
    const { ram, held } = this;
    const delay = ram[BTNP_DELAY] === NEVER_REPEAT ? Infinity : (ram[BTNP_DELAY] || REPEAT_DELAY) * pace;
    const interval = (ram[BTNP_INTERVAL] || REPEAT_INTERVAL) * pace;
    let pressed = 0;
    for (let button = 0; button < BUTTONS.length; button++) {
      const frames = (held[player * 8 + button] = down & (1 << button) ? held[player * 8 + button] + 1 : 0);
      if (frames === 1 || (frames > delay && (frames - delay - 1) % interval === 0)) pressed |= 1 << button;
    }
    ram[BUTTON_STATE + player] = down;
    this.pressed[player] = pressed;
  }
}
