import { chmodSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { Builder } from '../../../extension/pixelbox/run/builder';
import { npmInstall } from '../../../extension/pixelbox/run/npm';
import { SiteServer } from '../../../extension/pixelbox/run/site-server';
import { bundled } from '../../support/bundled';
import { projectOnDisk, write } from '../../server/pixelbox/project-on-disk';

const siteOf = (code: string) =>
  new Map(Object.entries({ 'index.html': encodeText('page'), 'a b.js': encodeText(code) }));

async function serve(rebuild: () => Promise<Map<string, Uint8Array>>) {
  const server = new SiteServer(siteOf('old'), rebuild);
  onTestFinished(() => server.dispose());
  const url = await server.listen();
  const ask = (path: string, headers = {}) =>
    new Promise((resolve, reject) => {
      get(url, { path, headers }, async (response) =>
        resolve([response.statusCode, (await response.toArray()).join('')]),
      ).on('error', reject);
    });
  return { url, ask };
}

test('the server gives only the game, on loopback, and builds anew for each load of the page', async () => {
  const { url, ask } = await serve(async () => siteOf('new'));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask('/a%20b.js?v=1')).toEqual([200, 'old']);
  expect(await ask('/')).toEqual([200, 'page']);
  expect(await ask('/a%20b.js')).toEqual([200, 'new']);
  expect(await ask('/../package.json')).toEqual([404, 'The game has no ../package.json.']);
  expect(await ask('/', { host: 'other.invalid' })).toEqual([403, 'Unknown host.']);
});

test('a build that fails is shown in place of the page', async () => {
  const { ask } = await serve(() => Promise.reject(new Error('main.js:2: Unexpected ")"')));
  expect(await ask('/')).toEqual([500, 'main.js:2: Unexpected ")"']);
});

test.skipIf(process.platform === 'win32')(
  'npm runs in the project, without scripts, and its failure is told',
  async () => {
    const root = projectOnDisk({ 'bin/npm': '#!/bin/sh\necho "$@" > asked\necho busy >&2\n[ ! -f fail ]\n' }, []);
    chmodSync(`${root}bin/npm`, 0o755);
    vi.stubEnv('PATH', `${root}bin`);
    onTestFinished(() => void vi.unstubAllEnvs());
    let output = '';
    const install = () => npmInstall(root, ['tina@0.3.23'], (text) => (output += text));

    await install();
    expect(readFileSync(`${root}asked`, 'utf8')).toMatch(/^install --ignore-scripts --no-save .* tina@0.3.23\n$/);
    expect(output).toContain('busy');
    write(root, { fail: '' });
    await expect(install()).rejects.toThrow('npm ended with status 1.');
    vi.stubEnv('PATH', `${root}src`);
    await expect(install()).rejects.toThrow('npm is not on the PATH');
  },
);

test("the builder's thread answers each request with its own outcome", async () => {
  const builder = new Builder(await bundled('pixelbox-builder'));
  onTestFinished(() => builder.dispose());
  const roots = [projectOnDisk({}, []), projectOnDisk({ 'project.pixelbox': '\n{,' }, [])];
  expect(await Promise.all(roots.map((root) => builder.build({ root })))).toMatchObject([
    { kind: 'missing' },
    { kind: 'failed', errors: [{ place: { file: `${roots[1]}project.pixelbox`, line: 2 } }] },
  ]);
});

test('a thread that dies fails its build, and the next build gets a new one', async () => {
  const root = projectOnDisk({ 'thread.cjs': 'throw new Error("no memory")' }, []);
  const builder = new Builder(`${root}thread.cjs`);
  onTestFinished(() => builder.dispose());
  expect(await builder.build({ root })).toMatchObject({ errors: [{ reason: 'Cartwright itself failed: no memory' }] });
  write(root, { 'thread.cjs': 'require("worker_threads").parentPort.postMessage({ kind: "built" })' });
  expect(await builder.build({ root })).toEqual({ kind: 'built' });
});
