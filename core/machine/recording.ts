// The text form of a run's input, which people also write by hand. docs/command-line.md describes it.
import { MEGABYTE, megabytes } from '../cart/limits';
import { UnreadableFile } from '../cart/problem';
import { decodeText, encodeText, rawByteOf } from '../cart/text';
import type { Button } from '../consoles/console';
import type { Action, Cue } from './input-log';

export interface Recording {
  readonly seed?: number;
  /** The saved game data that the run began with, by slot. */
  readonly saves?: ReadonlyMap<string, Uint8Array>;
  readonly cues: readonly Cue[];
}

type Buttons = readonly Pick<Button, 'name'>[];

const FORMAT = 'cartwright-input';
const VERSION = 1;
/** An hour of play with the mouse never still is under a quarter of either. */
const MAX_SIZE = 32 * MEGABYTE;
const MAX_LINES = 1_000_000;
/** The longest that we write is a save slot's, of some 2,000 characters. */
const MAX_LINE_LENGTH = 100_000;
const LAST_PLAYER = 7;
const MOUSE_BUTTONS: Buttons = [{ name: 'left' }, { name: 'right' }, { name: 'middle' }];
/** The shape of a `KeyboardEvent.code`. */
const KEY_CODE = /^[A-Z][A-Za-z\d]+$/;
const FRAMES = /^(\d{1,15})(?:(-)(\d{0,15})(?:\/(\d{1,15}))?)?$/;
/** A quoted text, a comment or a plain word. Commas part words as spaces do. */
const WORD = /"(?:\\.|[^"\\])*"?|#.*|[^\s,#]+/gs;

/** What is wrong with one line. */
class BadLine extends Error {}

/** Throws `UnreadableFile`. */
export function readRecording(bytes: Uint8Array, path: string, buttons: Buttons): Recording {
  const texts = bytes.length > MAX_SIZE ? undefined : decodeText(bytes).split(/\r\n?|\n/, MAX_LINES + 1);
  if (!texts || texts.length > MAX_LINES) {
    const most = `${megabytes(MAX_SIZE)} and ${MAX_LINES.toLocaleString('en-US')} lines`;
    throw new UnreadableFile(path, `too large: a recording has at most ${most}`);
  }
  const tooLong = texts.findIndex(({ length }) => length > MAX_LINE_LENGTH);
  if (tooLong >= 0) {
    const reason = `too long: a line of a recording has at most ${MAX_LINE_LENGTH.toLocaleString('en-US')} characters`;
    throw new UnreadableFile(path, reason, tooLong + 1);
  }
  const [header, ...lines] = texts
    .map((text, index) => ({ line: index + 1, words: text.match(WORD)?.filter((word) => word[0] !== '#') ?? [] }))
    .filter(({ words }) => words.length > 0);
  if (header?.words[0].toLowerCase() !== FORMAT || header.words.length !== 2) {
    throw new UnreadableFile(path, `not a recording: it must start with "${FORMAT} ${VERSION}"`, header?.line);
  }
  if (header.words[1] !== `${VERSION}`) {
    const reason = `the recording is of version ${header.words[1]}, and this Cartwright reads version ${VERSION}`;
    throw new UnreadableFile(path, reason, header.line);
  }

  let seed: number | undefined;
  const saves = new Map<string, Uint8Array>();
  const cues: Cue[] = [];
  for (const { line, words } of lines) {
    try {
      const [first, ...rest] = words;
      if (first.toLowerCase() === 'save') saves.set(...readSave(rest));
      else if (first.toLowerCase() !== 'seed') cues.push({ ...readFrames(first), action: readAction(rest, buttons) });
      else if (seed === undefined) seed = readInteger(rest.join(' '), 'the seed');
      else throw new BadLine('the seed is given twice');
    } catch (error) {
      throw error instanceof BadLine ? new UnreadableFile(path, error.message, line) : error;
    }
  }
  return { seed, cues, ...(saves.size > 0 && { saves }) };
}

function readSave([slot = '', data = '', ...more]: readonly string[]): [string, Uint8Array] {
  if (!/^[a-z0-9_-]+$/.test(slot) || !/^([\da-f]{2})*$/i.test(data) || more.length > 0) {
    throw new BadLine('"save" takes the name of a slot, and its bytes in hexadecimal');
  }
  return [slot, Uint8Array.from(data.match(/../g) ?? [], (pair) => parseInt(pair, 16))];
}

function readFrames(word: string): Omit<Cue, 'action'> {
  const match = FRAMES.exec(word);
  if (!match) throw new BadLine(`"${word}" names no frames; write 10, 10-20, 10- or 10-200/5`);
  const [, from, dash, to, step = '1'] = match;
  const [first, last, every] = [Number(from), dash ? Number(to || Infinity) : Number(from), Number(step)];
  if (first < 1) throw new BadLine('frames count from 1');
  if (last < first) throw new BadLine(`the frames ${word} end before they start`);
  if (every < 1) throw new BadLine(`the step in ${word} must be at least 1`);
  return { first, last, every };
}

function readAction([verb = '', ...words]: readonly string[], buttons: Buttons): Action {
  const kind = verb.toLowerCase();
  switch (kind) {
    case 'press': {
      const written = /^player=(.*)/i.exec(words[0] ?? '')?.[1];
      const player = readInteger(written ?? '0', 'the player');
      if (player < 0 || player > LAST_PLAYER) throw new BadLine(`players are numbered 0 to ${LAST_PLAYER}`);
      const mask = readMask(written === undefined ? words : words.slice(1), buttons);
      if (mask === 0) throw new BadLine(`"press" needs a button: ${buttons.map(wordFor).join(', ')}`);
      return { kind, player, mask };
    }
    case 'mouse': {
      const [x = '', y = '', ...names] = words;
      return { kind, x: readInteger(x, 'x'), y: readInteger(y, 'y'), buttons: readMask(names, MOUSE_BUTTONS) };
    }
    case 'wheel':
      return { kind, notches: readInteger(words.join(' '), 'the number of notches') };
    case 'key': {
      const bad = words.length === 0 ? '' : words.find((word) => !KEY_CODE.test(word));
      if (bad === undefined) return { kind, codes: words };
      throw new BadLine(`"${bad}" is no key code; write them as KeyA, Digit1, Space or ArrowUp`);
    }
    case 'text':
      return { kind, text: readText(words.join(' ')) };
    default:
      throw new BadLine(`"${verb}" is no action; the actions are press, mouse, wheel, key and text`);
  }
}

function readInteger(word: string, what: string): number {
  if (!/^[-+]?\d{1,15}$/.test(word)) throw new BadLine(`${what} must be a whole number, not "${word}"`);
  return Number(word);
}

function readMask(words: readonly string[], buttons: Buttons): number {
  const names = buttons.map(wordFor);
  return words.reduce((mask, word) => {
    const bit = names.indexOf(word.toLowerCase());
    if (bit < 0) throw new BadLine(`"${word}" is no button; the buttons are ${names.join(', ')}`);
    return mask | (1 << bit);
  }, 0);
}

function readText(quoted: string): string {
  if ([...quoted].some(rawByteOf)) throw new BadLine('the text is not UTF-8; save the file as UTF-8');
  try {
    const text: unknown = JSON.parse(quoted);
    if (typeof text === 'string') return text;
  } catch {
    // The message below says more than the parser's.
  }
  throw new BadLine('"text" needs one string in straight double quotes, with the escapes of JSON: "hi\\r"');
}

export function writeRecording({ seed, saves, cues }: Recording, buttons: Buttons): Uint8Array {
  const lines = [`${FORMAT} ${VERSION}`, ...(seed === undefined ? [] : [`seed ${seed}`])];
  for (const [slot, bytes] of saves ?? []) {
    lines.push(`save ${slot} ${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
  }
  for (const cue of cues) {
    const words = actionWords(cue.action, buttons);
    if (words.length > 0) lines.push([framesWord(cue), cue.action.kind, ...words].join(' '));
  }
  return encodeText(`${lines.join('\n')}\n`);
}

function framesWord({ first, last, every }: Cue): string {
  if (first === last) return `${first}`;
  return `${first}-${last === Infinity ? '' : last}${every === 1 ? '' : `/${every}`}`;
}

/** None for what no cart can notice, such as a key that has no code. */
function actionWords(action: Action, buttons: Buttons): string[] {
  switch (action.kind) {
    case 'press': {
      const names = maskWords(action.mask, buttons);
      return action.player === 0 || names.length === 0 ? names : [`player=${action.player}`, ...names];
    }
    case 'mouse':
      return [`${action.x}`, `${action.y}`, ...maskWords(action.buttons, MOUSE_BUTTONS)];
    case 'wheel':
      return [`${action.notches}`];
    case 'key':
      return action.codes.filter((code) => KEY_CODE.test(code));
    case 'text':
      return [JSON.stringify(action.text)];
  }
}

function maskWords(mask: number, buttons: Buttons): string[] {
  return buttons.filter((_, bit) => (mask >> bit) & 1).map(wordFor);
}

function wordFor({ name }: Buttons[number]): string {
  return name.toLowerCase().replaceAll(' ', '-');
}
