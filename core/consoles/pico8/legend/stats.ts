// The numbers are facts from the PICO-8 manual and wiki.
import type { Stat } from '../../legend';

type Row = [n: number, stat: Stat];

const run = (first: number, docs: string[]): Row[] => docs.map((doc, index) => [first + index, { doc }]);
const devkit = (doc: string): string => `${doc} It needs \`poke(0x5f2d,1)\` first.`;
const CHANNELS = [0, 1, 2, 3];
const DATE_PARTS = ['year', 'month, 1 to 12', 'day of the month', 'hour, 0 to 23', 'minute', 'second'];

const SOUND = [
  ...CHANNELS.map((channel) => `The sfx on channel ${channel}, or -1.`),
  ...CHANNELS.map((channel) => `The note that channel ${channel} has reached, 0 to 31, or -1.`),
  'The pattern that the music is in, or -1.',
  'How many patterns the music has finished.',
  'How many ticks the music is into its pattern.',
];

export const STATS: ReadonlyMap<number, Stat> = new Map([
  ...run(0, [
    'Lua memory in use, in KiB, of 2048.',
    "The share of this frame's CPU spent so far; 1 is all of it.",
    "The share of this frame's CPU spent in system calls.",
    'The display that is drawn to, where there are several.',
    'The text on the clipboard, once the player has pasted.',
    "The console's version number.",
    'The parameter that `run` or `load` passed.',
    'Frames a second, as achieved.',
    'Frames a second, as aimed for: 30 or 60.',
    'Frames a second of the console itself.',
  ]),
  ...run(11, ['How many displays there are.']),
  ...run(
    12,
    ['left', 'top', 'right', 'bottom'].map((edge) => `The ${edge} edge of the pause menu.`),
  ),
  ...run(
    16,
    SOUND.map((doc, index) => `${doc} \`stat(${46 + index})\` is newer, and more exact.`),
  ),
  [28, { doc: devkit('Whether the key whose scancode is the next argument is down.'), argument: 'key' }],
  ...run(
    30,
    [
      'Whether a typed character is waiting.',
      'Takes the next typed character.',
      'Mouse x, in pixels.',
      'Mouse y, in pixels.',
      'Mouse buttons: a sum of 1 left, 2 right and 4 middle.',
    ].map(devkit),
  ),
  ...run(36, [devkit('The mouse wheel on this frame: 1 up, -1 down or 0.')]),
  ...run(
    38,
    ['x', 'y'].map((axis) => `How far the mouse has moved in ${axis}. It needs \`poke(0x5f2d,5)\` first.`),
  ),
  ...run(46, [...SOUND, 'Whether music is playing.']),
  ...run(
    80,
    DATE_PARTS.map((part) => `In UTC, the ${part}.`),
  ),
  ...run(
    90,
    DATE_PARTS.map((part) => `In local time, the ${part}.`),
  ),
  ...run(99, [
    'Lua memory in use, in KiB, with garbage counted.',
    'The breadcrumb that `load` left, or `nil`.',
    "The cart's id on the forum, or `nil`.",
    'The site that the web player is on.',
  ]),
  ...run(108, [
    'How many PCM samples are waiting.',
    'How many PCM samples to keep waiting.',
    'Whether the console is stepping frame by frame.',
    'As `stat(109)`, but more in the web player, where sound would crackle.',
  ]),
  ...run(120, [
    'Whether a dropped file is waiting for `serial`.',
    'Whether a dropped picture is waiting for `serial`.',
  ]),
  ...run(124, ['The current folder.']),
]);
