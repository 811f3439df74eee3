import type { ApiTable } from '../../../consoles/api';

export const PACKAGE_API = {
  loaded: {
    kind: 'constant',
    parameters: [],
    doc: 'What each module gave, by name. Clear an entry to have `require` run the module again.',
    example: 'trace(package.loaded.math==math) -- true',
  },
  preload: {
    kind: 'constant',
    parameters: [],
    doc: 'Functions that make modules, by name. `require` looks here before it looks for a file.',
    example: 'package.preload.rules=function() return {lives=3} end\ntrace(require("rules").lives) -- 3',
  },
  path: {
    kind: 'constant',
    parameters: [],
    doc: "Where the console looks for modules: paths with `;` between them, in which `?` stands for the module's name.",
    example: 'trace(package.path)',
  },
} as const satisfies ApiTable;
