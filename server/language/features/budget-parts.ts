import { folderOf } from '../../../core/cart/paths';
import { costIn, divisibleBudgets, spendingOf } from '../../../core/code/spending';
import type { Document } from '../analysis';
import type { Feature } from '../feature';
import type { Breakdown, BreakdownMethod, SelectionCost, SelectionMethod, SelectionParams } from '../protocol';
import { fileOf, rangeIn, spanIn } from '../ranges';
import type { Workspace } from '../workspace';

const SELECTION: SelectionMethod = 'cartwright/selectionCost';
const BREAKDOWN: BreakdownMethod = 'cartwright/breakdown';

/** Our own requests for what a part of the code costs. */
export const budgetPartsFeature: Feature = {
  capabilities: {},
  register(server) {
    server.connection.onRequest(SELECTION, server.inDocument(selectionCost));
    server.connection.onRequest(
      BREAKDOWN,
      server.inDocument((document) => breakdown(document, server.workspace)),
    );
  },
};

function selectionCost(document: Document, { ranges }: SelectionParams): SelectionCost[] {
  const { code, chunk, testing } = document.analysis;
  const file = fileOf(document);
  if (!file || testing) return [];
  return divisibleBudgets(code).map((budget) => ({
    id: budget.id,
    used: ranges.reduce((sum, range) => sum + costIn(budget, chunk, file.path, spanIn(file, range)), 0),
  }));
}

function breakdown({ analysis }: Document, workspace: Workspace): Breakdown | undefined {
  const { code, program } = analysis.testing?.game ?? analysis;
  const budget = divisibleBudgets(code).at(0);
  if (!budget || !program) return undefined;
  const folder = folderOf(program.cart.file.path);
  return {
    label: budget.label,
    files: spendingOf(budget, code).map(({ file, used, functions }) => ({
      uri: workspace.uriOf(file.path),
      name: file.path.startsWith(folder) ? file.path.slice(folder.length) : file.path,
      used,
      functions: functions.map(({ name, used, nameSpan }) => ({ name, used, range: rangeIn(file, nameSpan) })),
    })),
  };
}
