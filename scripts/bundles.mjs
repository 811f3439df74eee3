const loader = { '.ttf': 'dataurl', '.wasm': 'base64' };
const node = {
  loader,
  minify: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  supported: { 'dynamic-import': false },
  mainFields: ['module', 'main'],
};
const browser = { loader, minify: true, platform: 'browser', format: 'iife', target: 'es2022' };
const exported = { ...browser, sourcemap: false };

/** The worker of an exported page, with one console's machine for one language as its `STANDALONE`. */
const pageMachine = (root) => ({
  ...exported,
  entry: 'webviews/page/worker.ts',
  inject: [`./core/consoles/${root}.ts`],
});

/** Everything that lands in dist/, by output name. */
export const bundles = {
  extension: { ...node, entry: 'extension/extension.ts', external: ['vscode'] },
  cli: { ...node, entry: 'server/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  'language-server': { ...node, entry: 'server/language/entry.ts' },
  'budget-worker': { ...node, entry: 'server/language/budget-worker.ts' },
  'typescript-plugin': { ...node, entry: 'server/typescript/plugin.ts' },
  'pixelbox-builder': { ...node, entry: 'server/pixelbox/worker.ts' },
  // A file by itself, which the builder and the command line read when they first need it.
  esbuild: { entry: 'node_modules/esbuild-wasm/esbuild.wasm', loader: { '.wasm': 'copy' } },
  'test-worker': { ...node, entry: 'server/testing/worker.ts' },
  'web-extension': { ...browser, format: 'cjs', entry: 'extension/web-extension.ts', external: ['vscode'] },
  'web-language-server': { ...browser, entry: 'server/language/web-entry.ts' },
  'web-budget-worker': { ...browser, entry: 'server/language/web-budget-worker.ts' },
  'web-test-worker': { ...browser, entry: 'server/testing/web-worker.ts' },
  player: { ...browser, entry: 'webviews/player/main.tsx' },
  'player-worker': { ...browser, entry: 'webviews/player/worker.ts' },
  'player-audio': { ...browser, entry: 'webviews/player/audio-worklet.ts' },
  'pixelbox-player': { ...browser, entry: 'webviews/pixelbox/main.tsx' },
  'pixelbox-frame': { ...browser, sourcemap: false, entry: 'webviews/pixelbox/frame/main.ts' },
  memory: { ...browser, entry: 'webviews/memory/main.tsx' },
  music: { ...browser, entry: 'webviews/music/main.tsx' },
  sprite: { ...browser, entry: 'webviews/sprite/main.tsx' },
  map: { ...browser, entry: 'webviews/map/main.tsx' },
  sfx: { ...browser, entry: 'webviews/sfx/main.tsx' },
  page: { ...exported, entry: 'webviews/page/main.tsx' },
  'page-audio': { ...exported, entry: 'webviews/player/audio-worklet.ts' },
  'page-pico8-lua': pageMachine('pico8/standalone'),
  'page-tic80-lua': pageMachine('tic80/standalone-lua'),
  'page-tic80-javascript': pageMachine('tic80/standalone-javascript'),
  'page-raccoon-javascript': pageMachine('raccoon/standalone'),
};

/** What the command line runs or reads, and so what `.npmignore` lets into the npm package. */
export const COMMAND_LINE = [
  'cli',
  'budget-worker',
  'esbuild',
  ...Object.keys(bundles).filter((name) => name.startsWith('page')),
];

/** These land as NAME.bundle.js, behind a small NAME.js that starts them faster. */
export const CACHED_STARTS = ['cli', 'extension', 'language-server'];
