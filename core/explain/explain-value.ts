import type { Role } from '../consoles/api';
import { explainColor } from './colors';
import { explainButton, explainKey } from './input';
import { explainAddress } from './memory';
import { explainPattern } from './pattern';
import { explainSheetArea, explainSprite } from './sprites';
import type { GivenValue, Subject } from './value';

type Explainer = (subject: Subject, given: GivenValue) => string | undefined;

const EXPLAINERS: Partial<Record<Role, Explainer>> = {
  color: explainColor,
  pen: explainColor,
  replacement: explainColor,
  sprite: explainSprite,
  sheetX: explainSheetArea,
  sheetY: explainSheetArea,
  sheetWidth: explainSheetArea,
  sheetHeight: explainSheetArea,
  button: explainButton,
  key: explainKey,
  address: explainAddress,
  pattern: explainPattern,
  stat: ({ console }, { value }) => numbered('Stat', value, (n) => console.legend.stats?.get(n)?.doc),
  sfx: ({ console, rom }, { value }) => numbered('Sfx', value, (n) => console.legend.describeSfx(n, rom)),
  music: ({ console, rom }, { value }) => numbered('Music', value, (n) => console.legend.describeMusic(n, rom)),
  statArgument(subject, given) {
    const role = subject.console.legend.stats?.get(given.others.get('stat') ?? NaN)?.argument;
    return explainValue(subject, { ...given, parameter: { role } });
  },
};

/** What a number means in its role, as Markdown. */
export function explainValue(subject: Subject, given: GivenValue): string | undefined {
  const { role } = given.parameter;
  return role && EXPLAINERS[role]?.(subject, given);
}

function numbered(title: string, value: number, describe: (n: number) => string | undefined): string | undefined {
  const text = describe(Math.floor(value));
  return text && `**${title} ${Math.floor(value)}**: ${text}`;
}
