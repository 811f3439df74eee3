import { once } from 'node:events';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { transform } from 'esbuild';
import { ensureVsCodeWeb } from '../../../../scripts/setup/vscode-web.mjs';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};
const WORKSPACE_MANIFEST = {
  name: 'workspace',
  publisher: 'tests',
  version: '1.0.0',
  engines: { vscode: '^1.91.0' },
  browser: './extension.js',
  activationEvents: ['onFileSystem:vscode-vfs', 'onSearch:vscode-vfs'],
  enabledApiProposals: ['fileSearchProvider'],
  capabilities: { virtualWorkspaces: true, untrustedWorkspaces: { supported: true } },
};

const within = (folder: string, path: string) => join(folder, posix.normalize(`/${path}`));

/**
 * Serves VS Code for the Web on loopback, with the extension in the folder `extension`, and `root`'s subfolder `game`
 * as the workspace. As on vscode.dev, the workbench, the extension and each webview have an origin of their own.
 */
export async function serveVsCodeWeb(extension: string, root: string, settings: object) {
  const vscode = ensureVsCodeWeb();
  const source = await readFile(join(import.meta.dirname, 'workspace-extension.ts'), 'utf8');
  const server = createServer((request, response) => {
    const url = new URL(request.url!, 'http://any');
    response.setHeader('Access-Control-Allow-Origin', '*');
    answer(url, request).then(
      (body) => response.writeHead(200, { 'Content-Type': TYPES[extname(url.pathname)] ?? 'text/plain' }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  const webviews = `http://{{uuid}}.vsc.localhost:${port}/vscode/out/vs/workbench/contrib/webview/browser/pre/`;
  const product = {
    productConfiguration: {
      webviewContentExternalBaseUrlTemplate: webviews,
      extensionEnabledApiProposals: { 'tests.workspace': WORKSPACE_MANIFEST.enabledApiProposals },
    },
    webviewEndpoint: webviews,
    folderUri: { scheme: 'vscode-vfs', authority: 'tests', path: '/game' },
    additionalBuiltinExtensions: ['/cartwright', '/workspace'].map((path) => ({
      scheme: 'http',
      authority: `127.0.0.1:${port}`,
      path,
    })),
    configurationDefaults: settings,
  };
  const page = await readFile(join(vscode, 'out/vs/code/browser/workbench/workbench.html'), 'utf8');
  const made = {
    '/index.html': page.replaceAll('{{WORKBENCH_WEB_BASE_URL}}', '/vscode'),
    '/product.json': JSON.stringify(product),
    '/workspace/package.json': JSON.stringify(WORKSPACE_MANIFEST),
    '/workspace/extension.js': (await transform(source, { loader: 'ts', format: 'cjs' })).code,
  };

  async function answer({ pathname, searchParams }: URL, request: IncomingMessage) {
    const [, first, ...rest] = decodeURIComponent(pathname).split('/');
    if (first === 'files') return useFile(rest[0], root, searchParams.get('path')!, await buffer(request));
    return made[pathname] ?? readFile(within({ vscode, cartwright: extension }[first], rest.join('/')));
  }

  return {
    url: `http://vsc.localhost:${port}/index.html`,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** The other end of workspace-extension.ts. */
async function useFile(verb: string, root: string, path: string, body: Buffer) {
  const file = within(root, path);
  const entries = (recursive: boolean) => readdir(file, { withFileTypes: true, recursive });
  const verbs = {
    stat: () => stat(file).then((found) => ({ isFolder: found.isDirectory(), mtime: found.mtimeMs, size: found.size })),
    list: async () => (await entries(false)).map((entry) => [entry.name, entry.isDirectory()]),
    all: async () =>
      (await entries(true))
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => relative(file, join(parentPath, name))),
    write: () => writeFile(file, body),
    mkdir: () => mkdir(file, { recursive: true }),
    delete: () => rm(file, { recursive: true }),
    rename: () => rename(file, within(root, body.toString())),
  };
  return verb === 'read' ? readFile(file) : JSON.stringify(await verbs[verb]());
}
