import type { Code, Debuggee } from '../machine/debuggee';
import { isTestFile } from './names';
import type { CartTest } from './suite';

export interface FileCoverage {
  readonly file: string;
  /** Each line on which a statement begins, in order, with the number of tests that reached it. */
  readonly lines: readonly (readonly [line: number, tests: number])[];
}

/** Which lines of the game some tests have reached. The tests' own lines do not count. */
export class Coverage {
  private readonly files = new Map<string, Map<number, number>>();

  /** Listens to a debug build. Gives the function to call once its test is over. */
  watch(debuggee: Debuggee, tests: readonly CartTest[]): () => void {
    const codes: Code[] = [];
    const unreached = new Map<unknown, { readonly marks: Uint8Array; readonly index: number }>();
    debuggee.attach({
      codeLoaded(code) {
        const { locations, marks } = code;
        codes.push(code);
        marks.fill(1);
        locations.forEach((location, index) => unreached.set(location, { marks, index }));
      },
      // A statement reports only the first time, so that the game soon runs at full speed.
      beforeStatement(location) {
        const mark = unreached.get(location);
        if (mark) mark.marks[mark.index] = 0;
        return false;
      },
      afterWrite: () => false,
    });
    return () => this.count(codes, tests);
  }

  report(): FileCoverage[] {
    return [...this.files]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, lines]) => ({ file, lines: [...lines].sort(([a], [b]) => a - b) }));
  }

  private count(codes: readonly Code[], tests: readonly CartTest[]): void {
    const counted = new Set<string>();
    for (const { locations, marks } of codes) {
      locations.forEach(({ kind, isHidden, place: { file, line } }, index) => {
        if (kind !== 'statement' || isHidden || isTestFile(file)) return;
        if (tests.some(({ place, endLine }) => place.file === file && place.line <= line && line <= endLine)) return;
        const lines = this.files.get(file) ?? new Map<number, number>();
        const isNew = marks[index] === 0 && !counted.has(`${line} ${file}`);
        if (isNew) counted.add(`${line} ${file}`);
        this.files.set(file, lines.set(line, (lines.get(line) ?? 0) + Number(isNew)));
      });
    }
  }
}

export function coveredCount({ lines }: FileCoverage): number {
  return lines.filter(([, tests]) => tests > 0).length;
}

/** First and last lines. A stretch goes on over lines without a statement. */
export function missedStretches({ lines }: FileCoverage): [number, number][] {
  const stretches: [number, number][] = [];
  lines.forEach(([line, tests], index) => {
    if (tests > 0) return;
    if (index > 0 && lines[index - 1][1] === 0) stretches[stretches.length - 1][1] = line;
    else stretches.push([line, line]);
  });
  return stretches;
}

/** The tracefile that `genhtml` and coverage services read. */
export function toLcov(report: readonly FileCoverage[]): string {
  const records = report.flatMap((each) => [
    'TN:',
    `SF:${each.file}`,
    ...each.lines.map(([line, tests]) => `DA:${line},${tests}`),
    `LF:${each.lines.length}`,
    `LH:${coveredCount(each)}`,
    'end_of_record',
  ]);
  return records.map((line) => `${line}\n`).join('');
}
