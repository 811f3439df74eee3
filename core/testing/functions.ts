import type { Bindings } from '../consoles/api';
import type { TEST_API } from './api';
import { type Bench, TestFailure } from './bench';
import { describeDifference } from './difference';
import { NOTHING, type Seen } from './seen';

const TOLERANCE = 0.001;
const LAST_PLAYER = 7;

/** The testing functions. Each throws `TestFailure`, and `assert_screen` may throw `FilePending` instead. */
export const FUNCTIONS: Bindings<typeof TEST_API, (bench: Bench, ...args: Seen[]) => void> = {
  assert_equal(_, actual, expected, note) {
    if (!actual || !expected) throw new TestFailure('assert_equal needs two values');
    failIf(describeDifference(actual, expected), note);
  },

  assert_near(_, actual = NOTHING, expected = NOTHING, tolerance = NOTHING, note) {
    const wanted = numberOf(expected, 'the expected value');
    const most = tolerance.isNothing ? TOLERANCE : numberOf(tolerance, 'the tolerance');
    const { plain } = actual;
    if (typeof plain === 'number' && (plain === wanted || Math.abs(plain - wanted) <= most)) return;
    failIf(`expected ${expected.text} ± ${tolerance.isNothing ? TOLERANCE : tolerance.text}, got ${actual.text}`, note);
  },

  assert_true(_, value = NOTHING, note) {
    if (!value.isTrue) failIf(`expected true, got ${value.text}`, note);
  },

  // Only the language can call a function, so it passes the outcome in that one's place: the message, or nothing.
  assert_fails(_, error, wanted = NOTHING) {
    if (error.isNothing) throw new TestFailure('expected an error, but the function returned');
    if (wanted.isNothing || textOf(error).includes(textOf(wanted))) return;
    throw new TestFailure(`expected an error with ${wanted.text}, got ${error.text}`);
  },

  assert_screen(bench, { plain, text } = NOTHING) {
    requireTurn(bench, 'assert_screen');
    if (typeof plain !== 'string' || !/^[\w-]+$/.test(plain)) {
      throw new TestFailure(`a screenshot needs a name of letters, digits, _ and -, not ${text}`);
    }
    failIf(bench.screens.compare(plain));
  },

  advance_frames(bench, count = NOTHING) {
    requireTurn(bench, 'advance_frames');
    bench.play(bench.held, count.isNothing ? 1 : wholeOf(count, 'the count of frames'));
  },

  press_button(bench, buttons, player) {
    requireTurn(bench, 'press_button');
    bench.play(changed(bench, true, buttons, player), 1);
    bench.held = changed(bench, false, buttons, player);
    bench.play(bench.held, 1);
  },

  hold_button(bench, buttons, player) {
    bench.held = changed(bench, true, buttons, player);
  },

  release_button(bench, buttons = NOTHING, player = NOTHING) {
    bench.held = buttons.isNothing && player.isNothing ? [] : changed(bench, false, buttons, player);
  },
};

export function needsFunction({ text }: Seen = NOTHING): TestFailure {
  return new TestFailure(`assert_fails needs a function to call, not ${text}`);
}

function failIf(reason: string | undefined, note = NOTHING): void {
  if (reason !== undefined) throw new TestFailure(note.isNothing ? reason : `${textOf(note)}: ${reason}`);
}

function requireTurn(bench: Bench, name: string): void {
  if (bench.isGamesTurn) throw new TestFailure(`${name} is for the test itself, not for code that the game calls`);
}

function textOf({ plain, text }: Seen): string {
  return typeof plain === 'string' ? plain : text;
}

function numberOf({ plain, text }: Seen, what: string): number {
  if (typeof plain !== 'number') throw new TestFailure(`${what} must be a number, not ${text}`);
  return plain;
}

function wholeOf(value: Seen, what: string, most = Infinity): number {
  const number = numberOf(value, what);
  if (Number.isInteger(number) && number >= 0 && number <= most) return number;
  throw new TestFailure(
    `${what} must be a whole number from 0${most < Infinity ? ` to ${most}` : ''}, not ${value.text}`,
  );
}

/** What is held, with some of a player's buttons put down or let go. */
function changed({ held, buttonNames }: Bench, isDown: boolean, buttons = NOTHING, who = NOTHING): number[] {
  const player = who.isNothing ? 0 : wholeOf(who, 'the player', LAST_PLAYER);
  const mask = buttons.isNothing && !isDown ? -1 : maskOf(buttons, buttonNames);
  const masks = Array.from({ length: Math.max(held.length, player + 1) }, (_, each) => held.at(each) ?? 0);
  return masks.with(player, isDown ? masks[player] | mask : masks[player] & ~mask);
}

function maskOf(buttons: Seen, names: readonly string[]): number {
  const { plain, text } = buttons;
  if (typeof plain === 'number') return 1 << wholeOf(buttons, 'a button', names.length - 1);
  const words = (plain ?? '').trim().split(/[\s,]+/);
  return words.reduce((mask, word) => {
    const bit = names.indexOf(word.toLowerCase());
    if (bit < 0)
      throw new TestFailure(`${word ? `"${word}"` : text} is no button; the buttons are ${names.join(', ')}`);
    return mask | (1 << bit);
  }, 0);
}
