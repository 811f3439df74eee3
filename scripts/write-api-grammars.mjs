import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { apiGrammar, apiGrammarPath } from './api-grammar.mjs';

const { outputFiles } = await build({
  entryPoints: ['core/consoles/registry.ts'],
  bundle: true,
  format: 'esm',
  write: false,
});
const { CONSOLES } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
for (const described of CONSOLES) {
  writeFileSync(apiGrammarPath(described), `${JSON.stringify(apiGrammar(described), null, 2)}\n`);
}
