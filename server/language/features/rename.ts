import { LSPErrorCodes, type RenameParams, ResponseError } from 'vscode-languageserver';
import type { Feature } from '../feature';
import { symbolUnder, workspaceEdit } from '../symbol-places';

export const renameFeature: Feature = {
  capabilities: { renameProvider: { prepareProvider: true } },
  register(server) {
    server.connection.onPrepareRename(
      server.atCursor((cursor) => {
        const symbol = symbolUnder(cursor);
        if (!symbol) return undefined;
        const obstacle = symbol.obstacle();
        if (obstacle) refuse(obstacle);
        return cursor.analysis.locate(symbol.span).range;
      }),
    );
    server.connection.onRenameRequest(
      server.atCursor((cursor, { newName }: RenameParams) => {
        const symbol = symbolUnder(cursor);
        if (!symbol) return undefined;
        const replacements = symbol.rename(newName.trim());
        if (typeof replacements === 'string') refuse(replacements);
        return workspaceEdit(server.workspace, cursor.analysis, replacements);
      }),
    );
  },
};

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
