import { plainText } from '../explain/markdown';
import type { Scale } from './scale';
import type { Summary } from './summary';

export const HOTTEST = 4;

/** What is shown on one line of a file. */
export interface Heat {
  readonly file: string;
  readonly line: number;
  /** From 0 to `HOTTEST`, by the line's own cost against the dearest line's. */
  readonly level: number;
  /** Empty for a line that costs too little to be worth the clutter. */
  readonly label: string;
  /** Markdown. */
  readonly hover: string;
}

/** One for each line that ran, and for each on which a function that ran begins. */
export function heatOf({ functions, lines }: Summary, scale: Scale): Heat[] {
  const heat = new Map<string, Heat>();
  const add = ({ file, line }: Pick<Heat, 'file' | 'line'>, level: number, label: string, note: string): void => {
    const known = heat.get(`${line} ${file}`);
    // Where a function begins, its label stands alone.
    heat.set(`${line} ${file}`, {
      file,
      line,
      level,
      label: known?.label || label,
      hover: `${known?.hover ?? ''}${note}\n\n`,
    });
  };
  const spent = (cost: number): string =>
    plainText(`${scale.share(cost)} of the budget, ${scale.amount(cost)} a frame`);

  for (const { name, place, self, total } of functions) {
    const note = `**${plainText(name)}**: ${spent(total)}  \nWithout the functions it calls: ${spent(self)}`;
    add(place, 0, `${name}: ${scale.share(total)}`, note);
  }
  const dearest = lines.reduce((most, { cost }) => Math.max(most, cost), 0);
  for (const line of lines) {
    // The root spreads out the many cheap lines, which one hot loop would otherwise leave all alike.
    const level = dearest > 0 ? Math.round(HOTTEST * Math.sqrt(line.cost / dearest)) : 0;
    const note = `**This line**: ${spent(line.cost)}  \nStatements and loop turns a frame: ${scale.count(line.hits)}`;
    add(line, level, level > 0 ? scale.share(line.cost) : '', note);
  }
  return Array.from(heat.values(), (spot) => ({ ...spot, hover: `${spot.hover}Measured over ${scale.range}.` }));
}

/** A change of a file's text. Lines count from 1. */
interface LineEdit {
  readonly file: string;
  /** The lines that were changed or removed. If whole lines were only put in, `last` is the one before `first`. */
  readonly first: number;
  readonly last: number;
  readonly linesGained: number;
}

/** Heat moves with its line, and leaves a line that is no longer what was measured. */
export function heatAfter(heat: readonly Heat[], { file, first, last, linesGained }: LineEdit): Heat[] {
  return heat.flatMap((spot) => {
    if (spot.file !== file || spot.line < first) return spot;
    return spot.line > last ? { ...spot, line: spot.line + linesGained } : [];
  });
}
