import type { DocumentLink } from 'vscode-languageserver';
import { distinct } from '../../../core/code/distinct';
import { titleOf } from '../../../core/editing/editing';
import { itemsIn } from '../../../core/editing/mentions';
import type { Document } from '../analysis';
import type { Feature, Server } from '../feature';
import { isStored } from '../paths';
import { rangeIn } from '../ranges';

export const linksFeature: Feature = {
  capabilities: { documentLinkProvider: {} },
  register: (server) =>
    server.connection.onDocumentLinks(
      server.inDocument((document) => {
        const links = [...includeLinks(server, document), ...itemLinks(server, document)];
        // A file that is included twice has each link twice.
        return distinct(links, (link) => JSON.stringify(link.range));
      }),
    ),
};

function includeLinks({ workspace }: Server, { analysis, path }: Document): DocumentLink[] {
  return (analysis.program?.includes ?? [])
    .filter(({ file, target }) => file.path === path && isStored(target))
    .map((include) => ({ range: rangeIn(include.file, include), target: workspace.uriOf(include.target) }));
}

/** From the number of a sprite, a sound or a piece of music to its editor. A name is left to Go to Definition. */
function itemLinks({ editCommands, workspace }: Server, { analysis, path }: Document): DocumentLink[] {
  const { chunk, program } = analysis;
  if (!editCommands || !program) return [];
  const cart = workspace.uriOf(program.cart.file.path);
  return itemsIn(chunk).flatMap(({ role, item, span, isNumeral }) => {
    const located = analysis.locate(span);
    if (!isNumeral || located.path !== path) return [];
    // VS Code decodes the query as it reads the URI, and again as it runs the command.
    const query = encodeURIComponent(encodeURIComponent(JSON.stringify([cart, { item }])));
    return [
      { range: located.range, target: `command:${editCommands[role]}?${query}`, tooltip: titleOf({ kind: role }) },
    ];
  });
}
