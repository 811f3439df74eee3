import { coveredCount, type FileCoverage, missedStretches } from '../../../core/testing/coverage';
import type { TestResult } from '../../../core/testing/run-test';
import type { CartTest } from '../../../core/testing/suite';
import type { Terminal } from '../terminal';

export interface Ran extends TestResult {
  readonly test: CartTest;
}

export function printResult({ test, failure, output, pictures }: Ran, terminal: Terminal): void {
  terminal.out(`  ${failure ? 'FAIL' : 'ok  '} ${test.name}`);
  for (const line of output) terminal.out(`       | ${line}`);
  for (const { path, bytes } of pictures) if (bytes) terminal.out(`       wrote ${path}`);
  if (!failure) return;
  const { place, reason, from } = failure;
  terminal.error(`${place.file}:${place.line}: ${reason}`);
  terminal.error(`  in ${test.name}${from ? `, at ${from.file}:${from.line}` : ''}`);
}

export function printCoverage(report: readonly FileCoverage[], terminal: Terminal): void {
  const sum = (count: (file: FileCoverage) => number): number => report.reduce((total, file) => total + count(file), 0);
  const row = (name: string, covered: number, all: number, missed = ''): string[] => [
    name,
    // Rounded down, so that only all of it is 100%.
    `${Math.floor((100 * covered) / all)}%`,
    `${covered}/${all}`,
    missed,
  ];
  const rows = [
    ['coverage', '', 'lines', 'missed'],
    ...report.map((each) => {
      const missed = missedStretches(each).map(([first, last]) => (first === last ? first : `${first}-${last}`));
      return row(each.file, coveredCount(each), each.lines.length, missed.join(', '));
    }),
    ...(report.length > 1
      ? [
          row(
            'all',
            sum(coveredCount),
            sum(({ lines }) => lines.length),
          ),
        ]
      : []),
  ];
  const [names, shares, counts] = [0, 1, 2].map((column) => Math.max(...rows.map((cells) => cells[column].length)));
  for (const [name, share, count, missed] of rows) {
    terminal.out(`  ${name.padEnd(names)}  ${share.padStart(shares)}  ${count.padStart(counts)}  ${missed}`.trimEnd());
  }
}

export function toJson(file: string, results: readonly Ran[], report: readonly FileCoverage[] | undefined): string {
  const tests = results.map(({ test: { name, place }, failure, ms, frames, output }) => ({
    name,
    file: place.file,
    line: place.line,
    passed: !failure,
    failure: failure && { file: failure.place.file, line: failure.place.line, message: failure.reason },
    ms,
    frames,
    output,
  }));
  const coverage = report?.map((each) => ({
    file: each.file,
    lines: each.lines.length,
    covered: coveredCount(each),
    missed: each.lines.flatMap(([line, count]) => (count > 0 ? [] : line)),
  }));
  return JSON.stringify({ file, tests, coverage });
}
