import { type Input, NO_INPUT } from './input';

export type Action =
  | { readonly kind: 'press'; readonly player: number; readonly mask: number }
  /** The pointer stays where it was put; only the buttons let go when the cue ends. */
  | { readonly kind: 'mouse'; readonly x: number; readonly y: number; readonly buttons: number }
  | { readonly kind: 'wheel'; readonly notches: number }
  | { readonly kind: 'key'; readonly codes: readonly string[] }
  | { readonly kind: 'text'; readonly text: string };

/** Something that the player does in frames `first` to `last` (perhaps `Infinity`), counted from 1. */
export interface Cue {
  readonly first: number;
  readonly last: number;
  /** 1 to hold it throughout, n to do it in every nth frame. */
  readonly every: number;
  readonly action: Action;
}

/** The input of each frame in turn, without end. Cues that overlap add up. */
export function* playCues(cues: readonly Cue[]): Generator<Input, never> {
  const waiting = cues.toSorted((a, b) => a.first - b.first).reverse();
  let active: Cue[] = [];
  let input = NO_INPUT;
  for (let frame = 1; ; frame++) {
    const starting = waiting.splice(waiting.findLastIndex(({ first }) => first > frame) + 1).reverse();
    active = active.filter(({ last }) => last >= frame).concat(starting);
    input = { ...NO_INPUT, mouseX: input.mouseX, mouseY: input.mouseY };
    for (const { first, every, action } of active) if ((frame - first) % every === 0) input = apply(action, input);
    yield input;
  }
}

function apply(action: Action, input: Input): Input {
  switch (action.kind) {
    case 'press': {
      const length = Math.max(input.buttons.length, action.player + 1);
      const buttons = Array.from({ length }, (_, player) => input.buttons[player] ?? 0);
      buttons[action.player] |= action.mask;
      return { ...input, buttons };
    }
    case 'mouse':
      return { ...input, mouseX: action.x, mouseY: action.y, mouseButtons: input.mouseButtons | action.buttons };
    case 'wheel':
      return { ...input, wheel: input.wheel + action.notches };
    case 'key':
      return { ...input, keys: [...new Set([...input.keys, ...action.codes])] };
    case 'text':
      return { ...input, text: input.text + action.text };
  }
}

/** The cues that play back as `inputs`. What is held over several frames becomes one cue. */
export function cuesOf(inputs: Iterable<Input>): Cue[] {
  const cues: Cue[] = [];
  /** The index of each cue that ran in the frame before, by its action. */
  let held = new Map<string, number>();
  let previous = NO_INPUT;
  let frame = 0;
  for (const input of inputs) {
    frame++;
    const stillHeld = new Map<string, number>();
    for (const action of actionsOf(input, previous)) {
      const key = JSON.stringify(action);
      const index = held.get(key) ?? cues.length;
      cues[index] = { first: cues.at(index)?.first ?? frame, last: frame, every: 1, action };
      stillHeld.set(key, index);
    }
    held = stillHeld;
    previous = input;
  }
  return cues;
}

function* actionsOf(input: Input, previous: Input): Generator<Action> {
  const { mouseX: x, mouseY: y, mouseButtons: buttons, wheel, keys, text } = input;
  for (const [player, mask] of input.buttons.entries()) if (mask) yield { kind: 'press', player, mask };
  if (buttons || x !== previous.mouseX || y !== previous.mouseY) yield { kind: 'mouse', x, y, buttons };
  if (wheel) yield { kind: 'wheel', notches: wheel };
  if (keys.length > 0) yield { kind: 'key', codes: keys };
  if (text) yield { kind: 'text', text };
}
