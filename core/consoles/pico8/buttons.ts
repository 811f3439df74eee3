import type { Button } from '../console';

/** The console's default keys for its first two players. */
export const BUTTONS: readonly Button[] = [
  { name: 'left', keys: [['ArrowLeft'], ['KeyS']], gamepad: [14] },
  { name: 'right', keys: [['ArrowRight'], ['KeyF']], gamepad: [15] },
  { name: 'up', keys: [['ArrowUp'], ['KeyE']], gamepad: [12] },
  { name: 'down', keys: [['ArrowDown'], ['KeyD']], gamepad: [13] },
  {
    name: 'o',
    keys: [
      ['KeyZ', 'KeyC', 'KeyN'],
      ['ShiftLeft', 'Tab', 'KeyW'],
    ],
    gamepad: [0, 3],
  },
  {
    name: 'x',
    keys: [
      ['KeyX', 'KeyV', 'KeyM'],
      ['KeyA', 'KeyQ'],
    ],
    gamepad: [1, 2],
  },
  { name: 'pause', keys: [['Enter', 'KeyP']], gamepad: [9] },
];

export const Buttons = { left: 0, right: 1, up: 2, down: 3, o: 4, x: 5, pause: 6 } as const;
