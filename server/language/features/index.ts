import type { Feature } from '../feature';
import { completionFeature } from './completion';
import { hoverFeature } from './hover';

// prettier-ignore
export const FEATURES: readonly Feature[] = [
  completionFeature,
  hoverFeature,
];
