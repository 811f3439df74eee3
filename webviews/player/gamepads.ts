import type { ControlEvent, GamepadState } from '../../core/machine/input-collector';

const STICK_THRESHOLD = 0.5;
export const D_PAD = { up: 12, down: 13, left: 14, right: 15 };

/** The buttons that are down, with the left stick counted as the d-pad. */
export function readGamepad({ buttons, axes: [x = 0, y = 0] }: Pick<Gamepad, 'buttons' | 'axes'>): GamepadState {
  const pressed = new Set(buttons.flatMap((button, index) => (button.pressed ? [index] : [])));
  if (Math.abs(x) > STICK_THRESHOLD) pressed.add(x < 0 ? D_PAD.left : D_PAD.right);
  if (Math.abs(y) > STICK_THRESHOLD) pressed.add(y < 0 ? D_PAD.up : D_PAD.down);
  return { pressed: [...pressed] };
}

/** Gamepads send no events, so they are polled. The first that is connected is the first player's. */
export function watchGamepads(send: (event: ControlEvent) => void): void {
  let before = '[]';
  const poll = (): void => {
    // Where gamepads are forbidden this throws, which ends the polling.
    const pads = navigator.getGamepads().flatMap((pad) => (pad ? [readGamepad(pad)] : []));
    const now = JSON.stringify(pads);
    if (now !== before) send({ kind: 'gamepads', pads });
    before = now;
    requestAnimationFrame(poll);
  };
  requestAnimationFrame(poll);
}
