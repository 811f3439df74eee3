import type { Connection, Diagnostic } from 'vscode-languageserver';
import { UnreadableFile, type Problem } from '../../core/cart/problem';
import type { CodeProblem } from '../../core/check/check-code';
import { Attached } from '../../core/code/attached';
import type { Code } from '../../core/code/code';
import { distinct } from '../../core/code/distinct';
import { Analysis } from './analysis';
import { budgetReport, measure, type Measures } from './features/budgets';
import { problemsOf, toDiagnostic, unreadableProblem } from './features/diagnostics';
import type { BudgetReport, BudgetsMethod, BudgetsParams } from './protocol';
import type { Settings, SettingsWatcher } from './settings';
import { SlowBudgets, type MeasureSlowly, type SlowJob } from './slow-budgets';
import type { Reading, Workspace } from './workspace';

const BUDGETS: BudgetsMethod = 'cartwright/budgets';

interface Findings {
  readonly quick: Measures;
  readonly slow: Measures | undefined;
  readonly settings: Settings;
  readonly problems: readonly CodeProblem[];
  readonly report: BudgetReport | undefined;
}

/** Keeps the editor's diagnostics and budgets in step with the workspace, sending only what has changed. */
export class Publisher {
  sendsBudgets = false;
  private readonly findings = new Attached<Code, Findings>();
  private readonly slow: SlowBudgets;
  private readonly diagnostics = new Outbox<Diagnostic[]>((uri, diagnostics = []) =>
    this.connection.sendDiagnostics({ uri, diagnostics }),
  );
  private readonly budgets = new Outbox<BudgetReport>((uri, report) =>
    this.connection.sendNotification(BUDGETS, { uri, report } satisfies BudgetsParams),
  );
  private round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly settings: SettingsWatcher,
    measureSlowly: MeasureSlowly,
  ) {
    settings.onChange(() => this.refresh());
    this.slow = new SlowBudgets(
      measureSlowly,
      () => this.refresh(),
      (error) => this.log(error),
    );
  }

  /** Edits that arrive together are answered once. */
  refresh(): void {
    const round = ++this.round;
    setTimeout(() => void this.publish(round).catch((error: unknown) => this.log(error)));
  }

  /** What is shown, or is about to be, for the cart of an analysis. */
  problemsOf(analysis: Analysis): readonly CodeProblem[] {
    return this.findingsOf(analysis).problems;
  }

  private async publish(round: number): Promise<void> {
    if (round !== this.round) return;
    const paths = this.workspace.openPaths;
    const readings = await Promise.all(paths.map((path) => this.workspace.read(path)));
    if (round !== this.round) return;

    this.diagnostics.update(this.diagnosticsByUri(readings));
    const reports = new Map<string, BudgetReport>();
    const jobs = new Map<string, SlowJob>();
    readings.forEach((reading, index) => {
      if (!(reading instanceof Analysis)) return;
      // A test file costs its game nothing.
      const game = reading.testing?.game ?? reading;
      if (!game.program) return;
      const { report } = this.findingsOf(game);
      if (report) reports.set(this.workspace.uriOf(paths[index]), report);
      jobs.set(game.program.cart.file.path, { console: game.console.id, code: game.program.source.text });
    });
    if (this.sendsBudgets) this.budgets.update(reports);
    this.slow.want(jobs);
  }

  private diagnosticsByUri(readings: readonly Reading[]): Map<string, Diagnostic[]> {
    const all = [...new Set(readings)].flatMap((reading): readonly Problem[] => {
      if (reading instanceof UnreadableFile) return [unreadableProblem(reading)];
      return reading ? this.findingsOf(reading).problems : [];
    });
    const byFile = new Map<string, Diagnostic[]>();
    // Two carts that include the same file find the same problems in it.
    for (const problem of distinct(all, keyOf)) {
      if (!byFile.has(problem.file)) byFile.set(problem.file, []);
      byFile.get(problem.file)?.push(toDiagnostic(problem));
    }
    return new Map([...byFile].map(([file, diagnostics]) => [this.workspace.uriOf(file), diagnostics]));
  }

  private findingsOf(analysis: Analysis): Findings {
    const { code, testing } = analysis;
    const settings = this.settings.current;
    const known = this.findings.get(code);
    const slow = analysis.program && this.slow.latest(analysis.program.cart.file.path);
    if (known && known.slow === slow && known.settings === settings) return known;
    const quick = known?.quick ?? measure(code.console, 'quick', (budget) => code.measure(budget));
    const measures = { ...quick, ...slow };
    const findings = {
      quick,
      slow,
      settings,
      problems: problemsOf(code, settings.diagnostics, testing ? {} : measures).filter(
        // A test file never goes to the real console, so that one's quirks do not matter in it.
        (problem) => !testing || (problem.file === testing.path && problem.code !== 'console-quirk'),
      ),
      report: budgetReport(analysis, measures),
    };
    this.findings.set(code, findings);
    return findings;
  }

  private log(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
}

function keyOf({ file, line, column, message }: Problem): string {
  return `${file}:${line}:${column}: ${message}`;
}

/** Sends a value for each URI when it changes, and nothing in its place when it goes. */
class Outbox<Value> {
  private sent = new Map<string, string>();

  constructor(private readonly send: (uri: string, value?: Value) => unknown) {}

  update(values: ReadonlyMap<string, Value>): void {
    const before = this.sent;
    this.sent = new Map([...values].map(([uri, value]) => [uri, JSON.stringify(value)]));
    for (const uri of before.keys()) if (!values.has(uri)) this.send(uri);
    for (const [uri, value] of values) if (before.get(uri) !== this.sent.get(uri)) this.send(uri, value);
  }
}
