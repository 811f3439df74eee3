import type { DocumentLink } from 'vscode-languageserver';
import type { Feature } from '../feature';
import { isStored } from '../paths';
import { rangeIn } from '../ranges';

export const linksFeature: Feature = {
  capabilities: { documentLinkProvider: {} },
  register: (server) =>
    server.connection.onDocumentLinks(
      server.inDocument(({ analysis, path }): DocumentLink[] => {
        const includes = analysis.program?.includes ?? [];
        const own = includes.filter(({ file, target }) => file.path === path && isStored(target));
        // A file that is included twice has its own includes listed twice.
        return [...new Map(own.map((include) => [include.start, include])).values()].map((include) => ({
          range: rangeIn(include.file, include),
          target: server.workspace.uriOf(include.target),
        }));
      }),
    ),
};
