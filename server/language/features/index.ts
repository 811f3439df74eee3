import type { Feature } from '../feature';
import { budgetPartsFeature } from './budget-parts';
import { codeActionsFeature } from './code-actions';
import { colorsFeature } from './colors';
import { completionFeature } from './completion';
import { definitionFeature } from './definition';
import { foldingFeature } from './folding';
import { formattingFeature } from './formatting';
import { highlightsFeature } from './highlights';
import { hoverFeature } from './hover';
import { inlayHintsFeature } from './inlay-hints';
import { lensesFeature } from './lenses';
import { linksFeature } from './links';
import { outlineFeature } from './outline';
import { referencesFeature } from './references';
import { renameFeature } from './rename';
import { semanticTokensFeature } from './semantic-tokens';
import { signatureHelpFeature } from './signature-help';
import { workspaceSymbolsFeature } from './workspace-symbols';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  budgetPartsFeature,
  codeActionsFeature,
  colorsFeature,
  completionFeature,
  definitionFeature,
  foldingFeature,
  formattingFeature,
  highlightsFeature,
  hoverFeature,
  inlayHintsFeature,
  lensesFeature,
  linksFeature,
  outlineFeature,
  referencesFeature,
  renameFeature,
  semanticTokensFeature,
  signatureHelpFeature,
  workspaceSymbolsFeature,
];
