import type { ApiEntry, ApiGroup } from '../consoles/api';
import { optional, required } from '../consoles/api-parameters';

interface TestEntry extends ApiEntry {
  /** Frames pass before it returns, so that JavaScript has to `await` it. */
  readonly waits?: boolean;
  /** Left out where `example` is JavaScript too. */
  readonly javaScriptExample?: string;
}

const NOTE = optional('note', 'Text to put before the message if it fails.');
const BUTTONS = required('buttons', 'A number as `btn` takes it, or names with spaces between: `"left x"`.', 'button');
const PLAYER = optional('player', 'From 0, which is the default.', 'player');

/** What a test can call, in either language and on any console. */
export const TEST_API = {
  assert_equal: {
    parameters: [required('actual', 'What the game gave.'), required('expected', 'What it should be.'), NOTE],
    doc: 'Fails the test unless two values are equal. Tables, arrays and objects are compared by what they hold, at any depth, and the message lists where they differ.',
    example: 'assert_equal(hero.bag, {"key"})',
    javaScriptExample: 'assert_equal(hero.bag, ["key"])',
  },
  assert_near: {
    parameters: [
      required('actual', 'The number that the game gave.'),
      required('expected', 'What it should be.'),
      optional('tolerance', 'How far apart they may be. The default is 0.001.'),
      NOTE,
    ],
    doc: 'Fails the test unless two numbers are close.',
    example: 'assert_near(hero.x, 12.5, 0.1)',
  },
  assert_true: {
    parameters: [required('value', 'Any value.'), NOTE],
    doc: 'Fails the test unless `if` would take the value for true.',
    example: 'assert_true(hero.hp > 0, "still alive")',
  },
  assert_fails: {
    parameters: [
      required('action', 'A function, which is called without arguments.'),
      optional('text', "A piece of text that the error's message must contain."),
    ],
    doc: 'Fails the test unless a function raises an error.',
    example: 'assert_fails(function() load_level(99) end, "no such level")',
    javaScriptExample: 'assert_fails(() => loadLevel(99), "no such level")',
  },
  assert_screen: {
    parameters: [required('name', 'Letters, digits, `_` and `-`.')],
    doc: 'Fails the test unless the screen is the same as the picture `CART.screens/NAME.png`. `cartwright test --update` writes the picture.',
    example: 'assert_screen("title")',
  },
  advance_frames: {
    waits: true,
    parameters: [optional('count', 'How many. The default is 1.')],
    doc: "Lets the game run for some frames, in the console's own loop.",
    example: 'advance_frames(30)',
  },
  press_button: {
    waits: true,
    parameters: [BUTTONS, PLAYER],
    doc: 'Lets the game run for two frames: one with the buttons down, and one with them up.',
    example: 'press_button("x")',
  },
  hold_button: {
    parameters: [BUTTONS, PLAYER],
    doc: 'Keeps buttons down from the next frame on, until `release_button`.',
    example: 'hold_button("left up")',
  },
  release_button: {
    parameters: [{ ...BUTTONS, optional: true }, PLAYER],
    doc: 'Lets go of buttons from the next frame on. Without arguments, it lets go of all.',
    example: 'release_button("left")',
  },
} satisfies Record<string, TestEntry>;

export type TestFunction = keyof typeof TEST_API;

export const TEST_FUNCTIONS = Object.entries(TEST_API) as [TestFunction, TestEntry][];

/** The table as a chapter of a console's API. */
export function testApiIn(language: 'Lua' | 'JavaScript'): ApiGroup {
  const entries = TEST_FUNCTIONS.map(([name, entry]): [string, ApiEntry] => {
    const { waits, example, javaScriptExample = example } = entry;
    const doc = `${entry.doc} Only for tests: the console does not have it.`;
    if (language === 'Lua') return [name, { ...entry, doc }];
    if (!waits) return [name, { ...entry, doc, example: javaScriptExample }];
    return [name, { ...entry, doc, returns: 'A promise, to `await`.', example: `await ${javaScriptExample}` }];
  });
  return { title: 'Testing', entries: Object.fromEntries(entries) };
}
