import type { SymbolInformation } from 'vscode-languageserver';
import { SymbolIndex } from '../../../core/workspace/symbol-index';
import { Analysis } from '../analysis';
import type { Feature } from '../feature';
import { positionOf } from '../ranges';
import { SYMBOL_KINDS } from './outline';

export const workspaceSymbolsFeature: Feature = {
  capabilities: { workspaceSymbolProvider: true },
  register({ connection, workspace }) {
    const index = new SymbolIndex(workspace.files);
    connection.onWorkspaceSymbol(async ({ query }, token): Promise<SymbolInformation[]> => {
      const readings = await Promise.all(workspace.openPaths.map((path) => workspace.read(path)));
      const open = new Set(readings.flatMap((reading) => (reading instanceof Analysis ? reading.code : [])));
      const symbols = await index.search(query, [...open], () => token.isCancellationRequested);
      return symbols.map(({ name, kind, container, start, end }) => ({
        name,
        kind: SYMBOL_KINDS[kind],
        containerName: container,
        location: { uri: workspace.uriOf(start.file), range: { start: positionOf(start), end: positionOf(end) } },
      }));
    });
  },
};
