import type { Target } from './target';
import { carts } from './targets/carts';
import { compression } from './targets/compression';
import { imports } from './targets/imports';
import { javascript } from './targets/javascript';
import { lua } from './targets/lua';
import { merges } from './targets/merges';
import { saves } from './targets/saves';
import { programs } from './targets/programs';
import { recordings } from './targets/recordings';

export const TARGETS: Record<string, Target> = {
  carts,
  compression,
  lua,
  recordings,
  imports,
  javascript,
  merges,
  saves,
  programs,
};
