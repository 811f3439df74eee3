import { createJsScript } from './machine/javascript-script';
import { standaloneWith } from './standalone';

export const STANDALONE = standaloneWith(createJsScript);
