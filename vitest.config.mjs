import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** As the build does. */
const inlineWasm = {
  name: 'inline-wasm',
  enforce: 'pre',
  load: (id) => (id.endsWith('.wasm') ? `export default '${readFileSync(id, 'base64')}'` : undefined),
};

const project = (test) => ({ plugins: [inlineWasm], test: { server: { deps: { inline: [/\.wasm$/] } }, ...test } });

export default defineConfig({
  test: {
    projects: [
      project({
        name: 'unit',
        include: ['test/**/*.test.ts'],
        exclude: ['test/e2e/**'],
        testTimeout: 60_000,
        // Loading the whole product anew for each file would take longer than the tests do.
        isolate: false,
        maxWorkers: '100%',
        sequence: { groupOrder: 0 },
      }),
      project({
        name: 'e2e',
        include: ['test/e2e/**/*.test.ts'],
        globalSetup: ['test/e2e/support/global-setup.ts'],
        setupFiles: ['test/e2e/support/on-failure.ts'],
        // So that a failure's screenshot is taken before the file's own tidying up.
        sequence: { hooks: 'list', groupOrder: 1 },
        fileParallelism: false,
        testTimeout: 180_000,
        hookTimeout: 300_000,
      }),
    ],
  },
});
