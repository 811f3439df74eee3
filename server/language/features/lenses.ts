import type { CodeLens } from 'vscode-languageserver';
import { titleOf } from '../../../core/editing/editing';
import { flatten, isFunction, outlineIn } from '../../../core/code/outline';
import { costIn, divisibleBudgets } from '../../../core/code/spending';
import type { Document } from '../analysis';
import type { Feature, Server } from '../feature';
import { fileOf, rangeIn } from '../ranges';

export const lensesFeature: Feature = {
  capabilities: { codeLensProvider: {} },
  register: (server) =>
    server.connection.onCodeLens(
      server.inDocument((document) => [
        ...(server.settings.codeLens.budget ? budgetLenses(document) : []),
        ...sectionLenses(server, document),
      ]),
    ),
};

/** What each named function costs of the console's first budget, with the functions inside it. */
function budgetLenses(document: Document): CodeLens[] {
  const { code, chunk, testing } = document.analysis;
  const budget = divisibleBudgets(code).at(0);
  const file = fileOf(document);
  if (!budget || !file || testing) return [];
  return flatten(outlineIn(chunk, file.path))
    .filter(isFunction)
    .map((item) => ({
      range: rangeIn(file, { start: item.start, end: item.start }),
      // Without a command, an editor shows the title as plain text.
      command: { title: `${costIn(budget, chunk, file.path, item)} ${budget.label}`, command: '' },
    }));
}

function sectionLenses({ editCommands, workspace }: Server, { analysis, path }: Document): CodeLens[] {
  const cart = analysis.program?.cart;
  if (!editCommands || cart?.file.path !== path) return [];
  return cart.sections.flatMap(({ name, start }) => {
    const view = analysis.console.editing.sectionViews.get(name);
    if (!view) return [];
    const command = {
      title: titleOf(view),
      command: editCommands[view.kind],
      arguments: [workspace.uriOf(path), view.subject ?? {}],
    };
    return [{ range: rangeIn(cart.file, { start, end: start }), command }];
  });
}
