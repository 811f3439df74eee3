import { expect, test } from 'vitest';
import { keyName } from '../../../webviews/ui/editor/keys';

test.each([
  ['US', 'Q', 'KeyQ', 'shiftKey', 'Shift+Q'],
  ['US', '{', 'BracketLeft', 'shiftKey', '{'],
  ['US', '!', 'Digit1', 'shiftKey', 'Shift+1'],
  ['French', 'a', 'KeyQ', 'ctrlKey', 'Ctrl+A'],
  ['Mac', '∑', 'KeyW', 'altKey', 'Alt+W'],
  ['Russian', 'с', 'KeyC', 'ctrlKey', 'Ctrl+C'],
  ['Greek', 'Φ', 'KeyF', 'shiftKey', 'Shift+F'],
  ['German', '[', 'Digit8', 'AltGraph', '['],
  ['German', '}', 'Digit0', 'AltGraph ctrlKey altKey', '}'],
])('on a %s keyboard, %s at %s with %s is %s', (_layout, key, code, held, name) => {
  const modifiers = Object.fromEntries(held.split(' ').map((modifier) => [modifier, true]));
  expect(keyName({ key, code, ...modifiers, getModifierState: (modifier) => modifier in modifiers })).toBe(name);
});
