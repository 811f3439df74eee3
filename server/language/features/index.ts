import type { Feature } from '../feature';
import { budgetLensFeature } from './budget-lens';
import { budgetPartsFeature } from './budget-parts';
import { codeActionsFeature } from './code-actions';
import { colorsFeature } from './colors';
import { completionFeature } from './completion';
import { foldingFeature } from './folding';
import { formattingFeature } from './formatting';
import { hoverFeature } from './hover';
import { inlayHintsFeature } from './inlay-hints';
import { linksFeature } from './links';
import { outlineFeature } from './outline';
import { signatureHelpFeature } from './signature-help';
import { workspaceSymbolsFeature } from './workspace-symbols';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  budgetLensFeature,
  budgetPartsFeature,
  codeActionsFeature,
  colorsFeature,
  completionFeature,
  foldingFeature,
  formattingFeature,
  hoverFeature,
  inlayHintsFeature,
  linksFeature,
  outlineFeature,
  signatureHelpFeature,
  workspaceSymbolsFeature,
];
