/** What the player is doing during one frame. */
export interface Input {
  /** One mask for each player; bit n is `Console.buttons[n]`. Missing players press nothing. */
  readonly buttons: readonly number[];
  /** In screen pixels. */
  readonly mouseX: number;
  readonly mouseY: number;
  /** As `MouseEvent.buttons`: 1 left, 2 right, 4 middle. */
  readonly mouseButtons: number;
  /** Notches turned since the last frame; up is positive. */
  readonly wheel: number;
  /** The `KeyboardEvent.code` of each key that is down. */
  readonly keys: readonly string[];
  /** Characters typed since the last frame, with `\r`, `\b` and `\t` for those keys. */
  readonly text: string;
}

export const NO_INPUT: Input = { buttons: [], mouseX: 0, mouseY: 0, mouseButtons: 0, wheel: 0, keys: [], text: '' };

/** Whether the player is touching nothing. Where the pointer rests does not count. */
export function isIdle({ buttons, mouseButtons, wheel, keys, text }: Input): boolean {
  return buttons.every((mask) => mask === 0) && mouseButtons === 0 && wheel === 0 && keys.length === 0 && text === '';
}

/** `input`, or `last` if they are alike, so that a long run keeps one object for all the frames that a key is held. */
export function sharedWith(last: Input | undefined, input: Input): Input {
  return last && JSON.stringify(last) === JSON.stringify(input) ? last : input;
}
