import * as arranging from '../../../core/editing/arranging';
import { clamp } from '../../../core/editing/grid';
import { emptyStep, NO_PART } from '../../../core/editing/score';
import { copySteps, pasteSteps } from '../../../core/editing/step-clipboard';
import { bindingsOf, type Command } from '../../ui/editor/command-buttons';
import type { KeyBindings } from '../../ui/editor/keys';
import type { Desk } from '../desk';

const PAGE_STEPS = 8;

/** Gives the chosen channel a part, in all selected steps. */
export function choosePart(desk: Desk, part: number): void {
  const { first, last } = desk.range;
  desk.change((score) => {
    for (let step = first; step <= last; step++) arranging.setPart(score, { ...desk.slot, step }, part);
  });
}

export function stepPart(desk: Desk, by: number): void {
  choosePart(desk, clamp(desk.part + by, NO_PART, desk.score.shape.partCount - 1));
}

export function partCommands(desk: Desk): Command[] {
  const { part } = desk.score.shape.words;
  return [
    {
      icon: 'add',
      label: `Give this channel the next free ${part}`,
      keys: ['N'],
      run: () => desk.change((score) => arranging.giveFreePart(score, desk.slot)),
    },
    {
      icon: 'repo-forked',
      label: `Give this channel its own copy of its ${part}`,
      keys: ['Shift+N'],
      run: () => desk.change((score) => arranging.giveOwnCopy(score, desk.slot)),
    },
    {
      icon: 'circle-slash',
      label: 'Switch this channel off',
      keys: ['Delete', 'Backspace'],
      run: () => choosePart(desk, NO_PART),
    },
  ];
}

export function stepCommands(desk: Desk): Command[] {
  const { cart, score, range, place } = desk;
  const { track, first, last } = range;
  const steps = `${score.shape.words.step}${last > first ? 's' : ''}`;
  const shift = (by: number): void => desk.goTo({ step: place.step + by, anchor: place.anchor + by });
  const move = (by: 1 | -1) => (): void => desk.change(() => arranging.moveSteps(score, range, by) && shift(by));

  function insert(): void {
    const fresh = arranging.stepsIn(score, range).map(() => emptyStep(score.shape));
    desk.change(() => arranging.insertSteps(score, track, first, fresh));
  }

  function duplicate(): void {
    desk.change(() => {
      arranging.insertSteps(score, track, last + 1, arranging.stepsIn(score, range));
      shift(last - first + 1);
    });
  }

  function remove(): void {
    desk.change(() => arranging.deleteSteps(score, range));
    desk.goTo({ step: first });
  }

  async function paste(): Promise<void> {
    const text = await cart.host.call('readClipboard');
    desk.change(() => desk.goTo({ step: first, anchor: pasteSteps(score, track, first, text).last }));
  }

  return [
    { icon: 'copy', label: `Copy the ${steps}`, keys: ['Ctrl+C'], run: () => copy(desk) },
    { icon: 'clippy', label: 'Paste here', keys: ['Ctrl+V'], run: () => cart.attempt(paste) },
    { icon: 'insert', label: `Insert ${last > first ? '' : 'a '}blank ${steps}`, keys: ['Insert', 'I'], run: insert },
    { icon: 'layers', label: `Repeat the ${steps} below`, keys: ['Ctrl+D'], run: duplicate },
    { icon: 'arrow-up', label: `Move the ${steps} up`, keys: ['Alt+Up'], run: move(-1) },
    { icon: 'arrow-down', label: `Move the ${steps} down`, keys: ['Alt+Down'], run: move(1) },
    { icon: 'trash', label: `Delete the ${steps}`, keys: ['Shift+Backspace', 'Shift+Delete'], run: remove },
  ];
}

function copy(desk: Desk, andClear = false): void {
  const { cart, score, range } = desk;
  cart.attempt(async () => {
    await cart.host.call('writeClipboard', copySteps(score, range));
    if (andClear) desk.change(() => arranging.clearSteps(score, range));
  });
}

export function toggleMark(desk: Desk, step: number, mark: number): void {
  desk.change((score) => arranging.toggleMark(score, desk.place.track, step, mark));
}

/** All keys of the list of steps, but for digits. */
export function arrangementKeys(desk: Desk): KeyBindings {
  const { step, anchor } = desk.place;
  const { channel } = desk.slot;
  const last = desk.score.shape.stepCount - 1;
  const moves = {
    Up: step - 1,
    Down: step + 1,
    PageUp: step - PAGE_STEPS,
    PageDown: step + PAGE_STEPS,
    Home: 0,
    End: last,
  };
  return {
    ...Object.fromEntries(
      Object.entries(moves).flatMap(([key, to]) => [
        [key, () => desk.goTo({ step: to })],
        [`Shift+${key}`, () => desk.goTo({ step: to, anchor })],
      ]),
    ),
    ...Object.fromEntries(desk.music.marks.map(({ key }, mark) => [key, () => toggleMark(desk, step, mark)])),
    ...bindingsOf([...stepCommands(desk), ...partCommands(desk)]),
    Left: () => desk.goToChannel(channel - 1),
    Right: () => desk.goToChannel(channel + 1),
    Escape: () => desk.goTo({ step }),
    'Ctrl+X': () => copy(desk, true),
    'Ctrl+A'() {
      const { song, range } = desk;
      const isWidest = !song || (range.first <= song.first && range.last >= song.last);
      desk.goTo(isWidest ? { step: 0, anchor: last } : { step: song.first, anchor: song.last });
    },
  };
}
