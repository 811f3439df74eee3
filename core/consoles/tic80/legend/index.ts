import type { Legend } from '../../legend';
import { KEYS } from '../keys';
import { PLAYERS } from '../machine/controls';
import { describeMusic, describeSfx } from './sounds';
import { SYNTAX } from './syntax';

export const LEGEND: Legend = {
  players: PLAYERS,
  buttonsRunOn: true,
  keys: new Map([...KEYS.entries()].slice(1)),
  syntax: SYNTAX,
  describeSfx,
  describeMusic,
};
