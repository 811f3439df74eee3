import type { CompletionItem, CompletionParams } from 'vscode-languageserver';
import type { Offer } from '../../../core/code/offer';
import type { Feature } from '../feature';
import { itemOf } from './completion-items';
import { pathCompletion } from './completion-paths';

export const completionFeature: Feature = {
  capabilities: { completionProvider: { resolveProvider: true, triggerCharacters: ['.', ':', '/', '"', "'"] } },
  register(server) {
    // Docs are worked out only for the item that the editor shows, which is one of the last list.
    let offers: readonly Offer[] = [];
    server.connection.onCompletion(
      server.inDocument(async (document, { position, context }: CompletionParams) => {
        const paths = pathCompletion(document, position, (folder) => server.workspace.list(folder));
        const offset = document.analysis.offsetAt(document.path, position);
        const isTriggered = context?.triggerCharacter !== undefined;
        offers = paths || offset === undefined ? [] : document.analysis.chunk.offersAt(offset, isTriggered);
        return (await paths) ?? offers.map((offer) => itemOf(offer, position));
      }),
    );
    server.connection.onCompletionResolve((item): CompletionItem => ({
      ...item,
      documentation: offers.find((offer) => offer.label === item.label)?.docs?.(),
    }));
  },
};
