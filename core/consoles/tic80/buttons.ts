import type { Button } from '../console';

/** The console's default keys, which only the first player has. */
export const BUTTONS: readonly Button[] = [
  { name: 'up', keys: [['ArrowUp']], gamepad: [12] },
  { name: 'down', keys: [['ArrowDown']], gamepad: [13] },
  { name: 'left', keys: [['ArrowLeft']], gamepad: [14] },
  { name: 'right', keys: [['ArrowRight']], gamepad: [15] },
  { name: 'a', keys: [['KeyZ']], gamepad: [0] },
  { name: 'b', keys: [['KeyX']], gamepad: [1] },
  { name: 'x', keys: [['KeyA']], gamepad: [2] },
  { name: 'y', keys: [['KeyS']], gamepad: [3] },
];
