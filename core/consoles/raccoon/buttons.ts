import type { Button } from '../console';

/** Only the first player has keys. */
export const BUTTONS: readonly Button[] = [
  { name: 'left', keys: [['ArrowLeft']], gamepad: [14] },
  { name: 'right', keys: [['ArrowRight']], gamepad: [15] },
  { name: 'up', keys: [['ArrowUp']], gamepad: [12] },
  { name: 'down', keys: [['ArrowDown']], gamepad: [13] },
  { name: 'a', keys: [['KeyX']], gamepad: [0] },
  { name: 'b', keys: [['KeyC']], gamepad: [1] },
  { name: 'x', keys: [['KeyV']], gamepad: [2] },
  { name: 'y', keys: [['KeyB']], gamepad: [3] },
];
