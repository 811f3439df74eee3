/** The JavaScript engine goes only where carts run. */
const loader = { '.ttf': 'dataurl', '.wasm': 'empty' };
const runsCarts = { loader: { ...loader, '.wasm': 'base64' } };
const node = { loader, platform: 'node', format: 'cjs', target: 'node20', mainFields: ['module', 'main'] };
const browser = { loader, platform: 'browser', format: 'iife', target: 'es2022' };

/** Everything that lands in dist/, by output name. */
export const bundles = {
  extension: { ...node, entry: 'extension/extension.ts', external: ['vscode'] },
  // The command line loads the two servers on demand, so that `stats` starts fast.
  cli: { ...node, ...runsCarts, entry: 'server/cli/main.ts', banner: { js: '#!/usr/bin/env node' } },
  'language-server': { ...node, entry: 'server/language/entry.ts' },
  'budget-worker': { ...node, entry: 'server/language/budget-worker.ts' },
  'typescript-plugin': { ...node, entry: 'server/typescript/plugin.ts' },
  'pixelbox-builder': { ...node, entry: 'server/pixelbox/worker.ts' },
  // A file by itself, which the builder and the command line read when they first need it.
  esbuild: { entry: 'node_modules/esbuild-wasm/esbuild.wasm', loader: { '.wasm': 'copy' } },
  player: { ...browser, entry: 'webviews/player/main.tsx' },
  'player-worker': { ...browser, ...runsCarts, entry: 'webviews/player/worker.ts' },
  'player-audio': { ...browser, entry: 'webviews/player/audio-worklet.ts' },
  memory: { ...browser, entry: 'webviews/memory/main.tsx' },
  music: { ...browser, entry: 'webviews/music/main.tsx' },
  sprite: { ...browser, entry: 'webviews/sprite/main.tsx' },
  map: { ...browser, entry: 'webviews/map/main.tsx' },
  sfx: { ...browser, entry: 'webviews/sfx/main.tsx' },
};
