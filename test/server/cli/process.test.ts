import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { bundled } from '../../support/bundled';
import { cartText, filesIn, project, textOf } from './project';

const outfile = await bundled('cli');

function start(...args: string[]) {
  const child = spawn(process.execPath, [outfile, ...args]);
  onTestFinished(() => void child.kill());
  return child;
}

test.each([
  [['lsp', '--stdio'], { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } }, 'hoverProvider'],
  [
    ['dap'],
    { seq: 1, type: 'request', command: 'initialize', arguments: { pathFormat: 'path' } },
    'supportsReadMemoryRequest',
  ],
])('%j answers on stdout, and ends with its input', async (args, request, capability) => {
  const child = start(...args);
  const body = JSON.stringify(request);
  child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  let answer = '';
  await new Promise<void>((done) => child.stdout.on('data', (part) => (answer += part).includes(capability) && done()));
  expect(answer).toMatch(/^Content-Length: /);
  child.stdin.end();
  await once(child, 'close');
});

test('a run finishes quietly after its reader has left', async () => {
  project({ 'c.p8': cartText('function _draw() for i=1,500 do printh("a line of some length") end end') });
  const child = start('run', 'c.p8', '--frames', '100', '--screenshot', 's.png');
  const errors = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], await errors, filesIn()]).toEqual([0, [], ['c.p8', 's.png']]);
});

test("the process exits with the verb's status", async () => {
  project({ 'c.p8': cartText('x=') });
  expect((await once(start('check', 'c.p8'), 'close'))[0]).toBe(1);
});

test.skipIf(process.platform === 'win32')(
  'a cart that the system will not take whole is not written at all',
  async () => {
    project({ 'new.p8': cartText('x=1'), 'old.p8.rom': 'old' });
    // A file may grow to a few kilobytes, and a ROM has 32.
    const limited = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, outfile];
    const { status, stderr } = spawnSync('sh', [...limited, 'convert', 'new.p8', 'old.p8.rom'], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, 'old.p8.rom: cannot be written: file too large\n']);
    expect([textOf('old.p8.rom'), filesIn()]).toEqual(['old', ['new.p8', 'old.p8.rom']]);
  },
);
