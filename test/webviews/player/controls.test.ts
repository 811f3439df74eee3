import { expect, test } from 'vitest';
import { readGamepad } from '../../../webviews/player/gamepads';
import { fitScreen, pixelAt } from '../../../webviews/player/geometry';
import { InputCollector } from '../../../core/machine/input-collector';
import { isEditorKey, typedText } from '../../../webviews/player/keyboard';

const BUTTONS = [
  { name: 'left', keys: [['ArrowLeft'], ['KeyS']], gamepad: [14] },
  { name: 'fire', keys: [['KeyZ', 'KeyC']], gamepad: [0] },
];
const down = (code: string, text = '') => ({ kind: 'keyDown', code, text }) as const;
const key = (name: string, more = {}) => ({
  key: name,
  ctrlKey: false,
  metaKey: false,
  getModifierState: () => false,
  ...more,
});

test("held keys press each player's buttons until the focus is lost", () => {
  const input = new InputCollector();
  input.add(down('KeyC', 'c'));
  input.add(down('KeyS', 's'));
  expect(input.take(BUTTONS)).toMatchObject({ buttons: [2, 1], keys: ['KeyC', 'KeyS'], text: 'cs' });
  expect(input.take(BUTTONS)).toMatchObject({ buttons: [2, 1], text: '' });
  input.add({ kind: 'blur' });
  expect(input.take(BUTTONS)).toMatchObject({ buttons: [0, 0], keys: [] });
});

test('a tap or a click between two frames counts for one', () => {
  const input = new InputCollector();
  input.add(down('KeyZ'));
  input.add({ kind: 'keyUp', code: 'KeyZ' });
  input.add({ kind: 'mouse', x: 1, y: 2, buttons: 2 });
  input.add({ kind: 'mouse', x: 3, y: 4, buttons: 0 });
  input.add({ kind: 'gamepads', pads: [{ pressed: [14] }] });
  input.add({ kind: 'gamepads', pads: [{ pressed: [] }] });
  expect(input.take(BUTTONS)).toMatchObject({ buttons: [3, 0], mouseX: 3, mouseY: 4, mouseButtons: 2 });
  expect(input.take(BUTTONS)).toMatchObject({ buttons: [0, 0], mouseButtons: 0 });
});

test('small turns of the wheel add up to notches', () => {
  const input = new InputCollector();
  const turn = () => (input.add({ kind: 'wheel', notches: -0.4 }), input.take(BUTTONS).wheel);
  expect([turn(), turn(), turn(), turn()]).toEqual([0, 0, -1, 0]);
});

test('each gamepad is a player, and its stick is a d-pad', () => {
  const input = new InputCollector();
  const pad = (pressed: boolean, x: number) => readGamepad({ buttons: [{ pressed }], axes: [x, 0] } as never);
  input.add({ kind: 'gamepads', pads: [pad(true, -0.2), pad(false, 0.9), pad(false, -0.9)] });
  expect(input.take(BUTTONS).buttons).toEqual([2, 0, 1]);
});

test('shortcuts stay with the editor; all other keys go to the cart', () => {
  const altGr = key('@', { ctrlKey: true, getModifierState: () => true });
  expect([key('F5'), key('p', { ctrlKey: true }), key('p', { metaKey: true })].map(isEditorKey)).not.toContain(false);
  expect([key('F'), key('Tab'), key('Control', { ctrlKey: true }), altGr].map(isEditorKey)).not.toContain(true);
  expect(isEditorKey(key('ArrowLeft', { ctrlKey: true }))).toBe(false);
  expect(['é', 'Enter', 'Shift'].map((name) => typedText(key(name)))).toEqual(['é', '\r', '']);
});

test.each([
  [{ width: 128, height: 128 }, 1, { width: 384, height: 384 }],
  [{ width: 240, height: 136 }, 1, { width: 480, height: 272 }],
  [{ width: 128, height: 128 }, 1.25, { width: 409.6, height: 409.6 }],
  [{ width: 640, height: 480 }, 1, { width: 640, height: 480 }],
])('a screen of %j at a pixel ratio of %d is scaled by a whole number', (screen, ratio, size) => {
  expect(fitScreen(screen, { width: 500, height: 700 }, ratio)).toEqual(size);
});

test('the mouse is in screen pixels, and never off the screen', () => {
  const at = (clientX: number, clientY: number) =>
    pixelAt({ clientX, clientY }, { left: 10, top: 20, width: 480, height: 272 }, { width: 240, height: 136 });
  expect([at(15, 21), at(900, 0)]).toEqual([
    { x: 2, y: 0 },
    { x: 239, y: 0 },
  ]);
});
