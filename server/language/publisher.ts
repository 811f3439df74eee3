import type { Connection } from 'vscode-languageserver';
import { UnreadableFile, type Problem } from '../../core/cart/problem';
import { Analysis } from './analysis';
import { budgetReport, measure, type Measures } from './features/budgets';
import { problemsOf, toDiagnostic, unreadableProblem } from './features/diagnostics';
import type { BudgetReport, BudgetsMethod, BudgetsParams } from './protocol';
import { SlowBudgets, type MeasureSlowly, type SlowJob } from './slow-budgets';
import type { Reading, Workspace } from './workspace';

const BUDGETS: BudgetsMethod = 'cartwright/budgets';

interface Findings {
  readonly quick: Measures;
  readonly slow: Measures | undefined;
  readonly problems: readonly Problem[];
  readonly report: BudgetReport | undefined;
}

/** Keeps the editor's diagnostics and budgets in step with the workspace, sending only what has changed. */
export class Publisher {
  sendsBudgets = false;
  private readonly findings = new WeakMap<Analysis, Findings>();
  private readonly slow: SlowBudgets;
  private readonly diagnostics = new Outbox<Problem[]>((uri, problems = []) =>
    this.connection.sendDiagnostics({ uri, diagnostics: problems.map(toDiagnostic) }),
  );
  private readonly budgets = new Outbox<BudgetReport>((uri, report) =>
    this.connection.sendNotification(BUDGETS, { uri, report } satisfies BudgetsParams),
  );
  private round = 0;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    measureSlowly: MeasureSlowly,
  ) {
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

  private async publish(round: number): Promise<void> {
    if (round !== this.round) return;
    const paths = this.workspace.openPaths;
    const readings = await Promise.all(paths.map((path) => this.workspace.read(path)));
    if (round !== this.round) return;

    this.diagnostics.update(this.problemsByUri(readings));
    const reports = new Map<string, BudgetReport>();
    const jobs = new Map<string, SlowJob>();
    readings.forEach((reading, index) => {
      if (!(reading instanceof Analysis) || !reading.program) return;
      const { report } = this.findingsOf(reading);
      if (report) reports.set(this.workspace.uriOf(paths[index]), report);
      jobs.set(reading.program.cart.file.path, { console: reading.console.id, code: reading.program.source.text });
    });
    if (this.sendsBudgets) this.budgets.update(reports);
    this.slow.want(jobs);
  }

  private problemsByUri(readings: readonly Reading[]): Map<string, Problem[]> {
    const all = [...new Set(readings)].flatMap((reading) => {
      if (reading instanceof UnreadableFile) return [unreadableProblem(reading)];
      return reading ? this.findingsOf(reading).problems : [];
    });
    const byUri = new Map<string, Problem[]>();
    // Two carts that include the same file find the same problems in it.
    for (const problem of new Map(all.map((each) => [JSON.stringify(each), each])).values()) {
      const uri = this.workspace.uriOf(problem.file);
      if (!byUri.has(uri)) byUri.set(uri, []);
      byUri.get(uri)?.push(problem);
    }
    return byUri;
  }

  private findingsOf(analysis: Analysis): Findings {
    const known = this.findings.get(analysis);
    const slow = analysis.program && this.slow.latest(analysis.program.cart.file.path);
    if (known && known.slow === slow) return known;
    const quick = known?.quick ?? measure(analysis.console, (analysis.program ?? analysis).source.text, 'quick');
    const measures = { ...quick, ...slow };
    const findings = {
      quick,
      slow,
      problems: problemsOf(analysis, measures),
      report: budgetReport(analysis, measures),
    };
    this.findings.set(analysis, findings);
    return findings;
  }

  private log(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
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
