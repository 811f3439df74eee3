import { readFileSync } from 'node:fs';
import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import { decodeText } from '../../../core/cart/text';
import { openCartText, requireKind } from '../../../core/consoles/registry';
import { NO_PART, type Score, stepsOf } from '../../../core/editing/score';
import { start } from '../consoles/pico8/machine/play';

const BLANK = {
  p8: 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n',
  lua: '-- script: lua\n',
  'rcn.json': '',
};
const GAMES = {
  p8: 'examples/lantern/lantern.p8',
  lua: 'examples/floe/floe.lua',
  'rcn.json': 'examples/bin-night/bin-night.rcn.json',
};

export type Kind = keyof typeof BLANK;

function open(kind: Kind, text: string, bank: number) {
  const { console } = requireKind(`a.${kind}`);
  const { editing } = console;
  const data = editing.dataOf(console.parse(new SourceFile(`a.${kind}`, text)));
  return { kind, editing, data, music: editing.music, score: editing.music.score(data, bank) };
}

export const blank = (kind: Kind, bank = 0) => open(kind, BLANK[kind], bank);
export const gameText = (kind: Kind) => requireKind(GAMES[kind]).format.toText(readFileSync(GAMES[kind]), GAMES[kind]);
export const game = (kind: Kind) => open(kind, gameText(kind), 0);
export type Opened = ReturnType<typeof blank>;

/** A machine that runs this code on a saved cart of this data. */
export function machineWith(kind: Kind, { editing, data }: Pick<Opened, 'editing' | 'data'>, code: string) {
  const [path, bare] = [`/game/cart.${kind}`, `${BLANK[kind]}${code}\n`];
  const text = applyEdits(bare, editing.editsFor(bare, data));
  const { format } = requireKind(path);
  const saved = () => format.fromProgram(openCartText(new SourceFile(path, text), () => undefined).program);
  return start('', { path, files: { [path]: format.isText ? text : decodeText(saved()) } });
}

/** Each step is its first channels' parts, then any of the marks `[`, `]` and `.`: `'1,2] - 3'`. A dash is off. */
export function arrange(score: Score, steps: string, track = 0) {
  steps.split(' ').forEach((step, index) => {
    const given = step.replace(/[[\].]/g, '').split(',');
    const parts = [0, 1, 2, 3].map((channel) => (/\d/.test(given[channel] ?? '') ? Number(given[channel]) : NO_PART));
    const marks = [...'[].'].reduce((bits, sign, mark) => bits | (step.includes(sign) ? 1 << mark : 0), 0);
    score.setStep(track, index, { parts, marks });
  });
}

/** The reverse of `arrange`. */
export function arrangement(score: Score, track = 0) {
  const steps = stepsOf(score, track).map(({ parts, marks }) => {
    const played = parts.map((part) => (part === NO_PART ? '-' : part)).join(',');
    return played.replace(/(,-)+$/, '') + [...'[].'].filter((_, mark) => marks & (1 << mark)).join('');
  });
  return steps.join(' ').replace(/( -)+$/, '');
}
