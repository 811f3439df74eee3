const FORM = /^\s*(?:(>=|<=|==|=|>|<|%)\s*)?(\d+)\s*$/;

export const HIT_CONDITION_HELP = 'A hit count is a number, perhaps after >, >=, <, <=, == or %.';

/** Whether the nth hit counts, from 1; nothing if the text is no hit count. A bare number means that hit alone. */
export function parseHitCondition(text: string): ((hit: number) => boolean) | undefined {
  const match = FORM.exec(text);
  if (!match) return undefined;
  const count = Number(match[2]);
  const tests: Record<string, ((hit: number) => boolean) | undefined> = {
    '>': (hit) => hit > count,
    '>=': (hit) => hit >= count,
    '<': (hit) => hit < count,
    '<=': (hit) => hit <= count,
    '%': (hit) => hit % count === 0,
  };
  return tests[match[1]] ?? ((hit) => hit === count);
}
