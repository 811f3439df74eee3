import type { Source } from '../cart/source';
import type { ApiEntry } from '../consoles/api';
import { describeEntry, parameterList } from '../consoles/api-text';
import { type Comment, commentAt } from './comments';

/** Something that completion can put at the cursor. */
export interface Offer {
  readonly label: string;
  readonly kind:
    | NonNullable<ApiEntry['kind']>
    | 'class'
    | 'field'
    | 'glyph'
    | 'keyword'
    | 'label'
    | 'library'
    | 'method'
    | 'variable';
  /** With their parentheses. */
  readonly parameters?: string;
  readonly detail?: string;
  readonly isDeprecated?: boolean;
  /** It is found by its `name`, and takes the place of the `typed` characters before the cursor. */
  readonly glyph?: { readonly text: string; readonly name: string; readonly typed: number };
  docs?(): { readonly kind: 'markdown' | 'plaintext'; readonly value: string } | undefined;
}

/** `filled` parameters are not written. `languageId` labels the code in its docs. */
export function apiOffer(label: string, name: string, entry: ApiEntry, languageId: string, filled = 0): Offer {
  const { kind = 'function', parameters, deprecated } = entry;
  return {
    label,
    kind,
    parameters: kind === 'constant' ? undefined : parameterList(parameters.slice(filled)),
    isDeprecated: deprecated !== undefined,
    docs: () => ({ kind: 'markdown', value: describeEntry(name, entry, languageId) }),
  };
}

/** Where something is defined, with the comments of its chunk. */
interface DefinitionPlace {
  readonly source: Source;
  readonly comments: readonly Comment[];
  readonly start: number;
}

/** The first comment by any of them. Offers outlive their version of the code, so this holds no part of its tree. */
export function commentDocs(places: readonly DefinitionPlace[]): Offer['docs'] {
  return () => {
    const value = places.map(({ source, comments, start }) => commentAt(source, comments, { start })).find(Boolean);
    return value ? { kind: 'plaintext', value } : undefined;
  };
}
