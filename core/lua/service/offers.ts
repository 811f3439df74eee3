import { apiOffer, commentDocs, type Offer } from '../../code/offer';
import type { LuaConsole } from '../../consoles/console';
import { type Candidate, labelsAt, membersOf, namesAt } from '../analysis/candidates';
import type { CartCode } from '../analysis/cart-code';
import type { Unit } from '../analysis/unit';
import { mended, wantedAt } from '../analysis/wanted';
import { KEYWORDS } from '../syntax/lexer';

const KEYWORD_OFFERS = [...KEYWORDS].map((label): Offer => ({ label, kind: 'keyword' }));

/** What can stand at an offset. A typed sign brings up members alone, so `..` and `::` bring up nothing. */
export function offersAt(code: CartCode, unit: Unit, offset: number, isTriggered: boolean): Offer[] {
  const spot = mended({ code, unit, offset });
  const wanted = wantedAt(spot);
  const offer = offerOf.bind(undefined, spot.code, wanted.kind === 'method');
  if ('receiver' in wanted) return membersOf(spot, wanted.receiver, wanted.kind).map(offer);
  if (isTriggered) return [];
  switch (wanted.kind) {
    case 'value':
      return [...namesAt(spot, 'value').map(offer), ...KEYWORD_OFFERS, ...glyphOffers(code.console, '')];
    case 'function name':
      return namesAt(spot, 'function name').map(offer);
    case 'label':
      return labelsAt(spot).map(offer);
    case 'string':
      return glyphOffers(
        code.console,
        /[a-z]*$/.exec(unit.source.text.slice(Math.max(offset - 20, 0), offset))?.[0] ?? '',
      );
    default:
      return [];
  }
}

/** After a `:`, the first parameter is not written. */
function offerOf(code: CartCode, isMethod: boolean, candidate: Candidate): Offer {
  const { dialect, languageIds } = code.console;
  const label = dialect.fromBytes(candidate.name);
  const skipped = isMethod ? 1 : 0;
  if (candidate.kind === 'built-in')
    return apiOffer(label, candidate.builtIn.name, candidate.builtIn.entry, languageIds.included, skipped);
  if (!('definitions' in candidate)) return { label, kind: candidate.kind === 'library' ? 'library' : 'label' };

  const { kind: detail, definitions } = candidate;
  const docs = commentDocs(
    definitions.map(({ unit: { source, syntax }, span }) => ({ source, comments: syntax.comments, start: span.start })),
  );
  if (!candidate.function) return { label, kind: detail === 'member' ? 'field' : 'variable', detail, docs };
  const { parameters, isVararg } = candidate.function;
  const names = [...parameters.slice(skipped).map(({ name }) => name), ...(isVararg ? ['...'] : [])];
  const kind = detail === 'member' ? 'method' : 'function';
  return { label, kind, parameters: dialect.fromBytes(`(${names.join(', ')})`), detail, docs };
}

/** The glyphs whose names start with `word`, which they replace. */
function glyphOffers({ typing }: LuaConsole, word: string): Offer[] {
  return Object.entries(typing.glyphs)
    .filter(([name]) => name.startsWith(word))
    .map(([name, text]) => ({ label: `${text} ${name}`, kind: 'glyph', glyph: { text, name, typed: word.length } }));
}
