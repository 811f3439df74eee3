import type { Span } from '../cart/source';

export const ROLES = [
  'variable',
  'parameter',
  'function',
  'property',
  'method',
  'namespace',
  'label',
  'class',
] as const;
export const TRAITS = ['declaration', 'readonly', 'deprecated', 'defaultLibrary', 'global'] as const;

/** What a name is, for colouring it. */
export interface NameRole extends Span {
  readonly role: (typeof ROLES)[number];
  readonly traits: readonly (typeof TRAITS)[number][];
}
