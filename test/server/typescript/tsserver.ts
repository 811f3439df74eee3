import { spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { contributes } from '../../../package.json';
import { pluginPackage } from '../../../scripts/setup/typescript-plugin.mjs';
import { bundled } from '../../support/bundled';

const [{ name: PLUGIN }] = contributes.typescriptServerPlugins;
const SERVER = process.env.CARTWRIGHT_TSSERVER ?? createRequire(import.meta.url).resolve('typescript/lib/tsserver.js');

export function write(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** TypeScript's own server, started as VS Code starts it, with our plugin laid out in `extension` as it is packed. */
export async function startServer(extension: string) {
  for (const [path, text] of Object.entries(pluginPackage())) write(join(extension, path), text);
  mkdirSync(join(extension, 'dist'));
  copyFileSync(await bundled('typescript-plugin'), join(extension, 'dist/typescript-plugin.js'));
  const flags = ['--useInferredProjectPerProjectRoot', '--disableAutomaticTypingAcquisition'];
  const plugin = ['--globalPlugins', PLUGIN, '--pluginProbeLocations', extension];
  const child = spawn(process.execPath, [SERVER, ...flags, ...plugin], { stdio: ['pipe', 'pipe', 'inherit'] });

  const waiting = new Map();
  createInterface({ input: child.stdout }).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message.type === 'response') waiting.get(message.request_seq)(message);
  });
  const ask = (command: string, parameters: object) =>
    new Promise<{ body }>((resolve) => {
      const seq = waiting.size + 1;
      waiting.set(seq, resolve);
      child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: parameters })}\n`);
    }).then(({ body }) => body);

  const options = { module: 'Preserve', moduleResolution: 'Bundler', target: 'ES2022', allowJs: true };
  await ask('compilerOptionsForInferredProjects', { options: { ...options, allowNonTsExtensions: true } });
  return {
    ask,
    configure: (configuration: object) => ask('configurePlugin', { pluginName: PLUGIN, configuration }),
    stop: () => child.kill(),
  };
}
