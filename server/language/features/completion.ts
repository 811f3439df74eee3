import type { CompletionItem, CompletionParams } from 'vscode-languageserver';
import { labelsAt, membersOf, namesAt } from '../../../core/lua/analysis/candidates';
import { mended, wantedAt } from '../../../core/lua/analysis/wanted';
import type { Cursor } from '../analysis';
import type { Feature } from '../feature';
import { glyphOffers, KEYWORD_OFFERS, type Offer, offerOf } from './completion-items';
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
        offers = paths || offset === undefined ? [] : completion({ ...document, position, offset }, isTriggered);
        return (await paths) ?? offers.map(({ item }) => item);
      }),
    );
    server.connection.onCompletionResolve((item): CompletionItem => ({
      ...item,
      documentation: offers.find((offer) => offer.item.label === item.label)?.docs?.(),
    }));
  },
};

/** What can stand at the cursor. A typed sign brings up members alone, so `..` and `::` bring up nothing. */
export function completion({ analysis, offset, position }: Cursor, isTriggered = false): Offer[] {
  const { console } = analysis;
  const spot = mended({ code: analysis.code, unit: analysis.unit, offset });
  const wanted = wantedAt(spot);
  const offer = offerOf.bind(undefined, spot.code, wanted.kind === 'method');
  if ('receiver' in wanted) return membersOf(spot, wanted.receiver, wanted.kind).map(offer);
  if (isTriggered) return [];
  switch (wanted.kind) {
    case 'value':
      return [...namesAt(spot, 'value').map(offer), ...KEYWORD_OFFERS, ...glyphOffers(console, '', position)];
    case 'function name':
      return namesAt(spot, 'function name').map(offer);
    case 'label':
      return labelsAt(spot).map(offer);
    case 'string': {
      const word = /[a-z]*$/.exec(analysis.source.text.slice(Math.max(offset - 20, 0), offset))?.[0] ?? '';
      return glyphOffers(console, word, position);
    }
    default:
      return [];
  }
}
