import type { Feature } from '../feature';
import { codeActionsFeature } from './code-actions';
import { completionFeature } from './completion';
import { formattingFeature } from './formatting';
import { hoverFeature } from './hover';
import { budgetLensFeature } from './budget-lens';
import { budgetPartsFeature } from './budget-parts';
import { foldingFeature } from './folding';
import { linksFeature } from './links';
import { outlineFeature } from './outline';
import { workspaceSymbolsFeature } from './workspace-symbols';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  codeActionsFeature,
  completionFeature,
  formattingFeature,
  hoverFeature,
  budgetLensFeature,
  budgetPartsFeature,
  foldingFeature,
  linksFeature,
  outlineFeature,
  workspaceSymbolsFeature,
];
