import type { Feature } from '../feature';
import { completionFeature } from './completion';
import { formattingFeature } from './formatting';
import { hoverFeature } from './hover';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  completionFeature,
  formattingFeature,
  hoverFeature,
];
