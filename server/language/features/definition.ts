import type { Feature } from '../feature';
import { locationsOf, symbolUnder } from '../symbol-places';

export const definitionFeature: Feature = {
  capabilities: { definitionProvider: true },
  register(server) {
    server.connection.onDefinition(
      server.atCursor((cursor) =>
        locationsOf(server.workspace, cursor.analysis, symbolUnder(cursor)?.definitions ?? []),
      ),
    );
  },
};
