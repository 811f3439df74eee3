import { expect, test, vi } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { failureAt } from '../../../core/pixelbox/build/outcome';
import { ProjectAdapter } from '../../../core/pixelbox/run/adapter';
import { ROOT } from './memory-project';

const MISSING = { kind: 'missing', names: ['pixelbox'], unlisted: [] };
const built = (code: string) => ({
  kind: 'built',
  root: ROOT,
  settings: {},
  site: new Map(Object.entries({ 'build/index.js': encodeText(code), 'audio/a.mp3': encodeText('la') })),
  sourceMap: '{"version": 3, "sources": [], "names": [], "mappings": ""}',
  warnings: [],
});

/** Launches a project whose builds give these outcomes, one after the other. */
async function launch(outcomes: object[], { agrees = false, stopOnEntry = false } = {}) {
  const [sent, toPlayer] = [[], []];
  const [build, install] = [vi.fn(async () => outcomes.shift()), vi.fn(async () => agrees)];
  const adapter = new ProjectAdapter((message) => sent.push(message), {
    root: ROOT,
    paths: { opensBinaryCarts: true, fromClient: (path) => path, toClient: (path) => path },
    stopOnEntry,
    build,
    install,
    saved: () => [],
    save: () => {},
    toPlayer: (message) => toPlayer.push(message),
    openPlayer: () => adapter.run.receive({ kind: 'ready' }),
  });
  const request = async (command: string, args = {}) => {
    await adapter.handle({ seq: 1, type: 'request', command, arguments: args });
    return sent.findLast((message) => message.command === command);
  };
  const posted = (kind: string) => toPlayer.filter((message) => message.kind === kind);
  await request('launch');
  await vi.waitFor(() => expect(posted('idle')).toHaveLength(1), { interval: 1 });
  const events = (name: string) => sent.filter(({ event }) => event === name).map(({ body }) => body);
  return { run: adapter.run, request, build, install, posted, events };
}

test('a save starts a changed game over, and sends only what has changed', async () => {
  const { run, posted } = await launch([built('a'), built('a'), built('b'), built('b')], { stopOnEntry: true });
  for (const cause of ['reload', 'reload', 'restart']) await run.load(cause);
  const plays = posted('play').map(({ files, isPaused }) => [isPaused, ...files.map(([, bytes]) => bytes?.length)]);
  expect(plays).toEqual([
    [true, 1, 2],
    [false, 1, undefined],
    [false, undefined, undefined],
  ]);
});

test('a page that has loaded anew gets all files again', async () => {
  const { run, posted } = await launch([built('a'), built('a')]);
  run.receive({ kind: 'ready' });
  await run.load('reload');
  expect(posted('play')[1].files).toEqual([...built('a').site]);
});

test('a late error of the game before is not laid on the new one', async () => {
  const { run, events } = await launch([built('a')]);
  const thrown = (text: string) => run.receive({ kind: 'log', entries: [{ level: 'uncaught', text, stack: [] }] });
  thrown('old');
  run.receive({ kind: 'replaced' });
  thrown('new');
  expect(events('output')).toEqual([{ category: 'stderr', output: 'new\n' }]);
});

test('saves in a row make one build', async () => {
  const { run, build } = await launch([built('a'), built('b')]);
  await Promise.all([run.load('reload'), run.load('reload'), run.load('reload')]);
  expect(build).toHaveBeenCalledTimes(2);
});

test('a build that fails is told at its line, and the next save plays', async () => {
  const errors = [failureAt({ file: `${ROOT}src/main.js`, line: 4, column: 2 }, 'Unexpected ")"')];
  const { run, posted, events } = await launch([{ kind: 'failed', errors }, built('a')]);
  expect(events('output')).toMatchObject([
    { category: 'stderr', output: 'src/main.js:4: Unexpected ")"\n', source: { path: '/game/src/main.js' }, line: 4 },
  ]);
  expect([posted('failure').length, posted('play').length]).toEqual([1, 0]);
  await run.load('reload');
  expect(posted('play')).toHaveLength(1);
});

test('missing packages are offered on a start, but not on each save', async () => {
  const declined = await launch([MISSING, MISSING]);
  await declined.run.load('reload');
  expect(declined.install).toHaveBeenCalledTimes(1);
  expect(declined.posted('failure')[0].failure.message).toContain('the package pixelbox is not installed');
  expect((await launch([MISSING, built('a')], { agrees: true })).posted('play')).toHaveLength(1);
});

test('the debug toolbar pauses and steps by frames, and follows the player', async () => {
  const { run, request, posted, events } = await launch([built('a')]);
  for (const command of ['pause', 'next', 'continue']) await request(command);
  expect(posted('command').map(({ command }) => command)).toEqual(['pause', 'stepFrame', 'resume']);
  for (const isPaused of [false, true, true, false]) run.receive({ kind: 'paused', isPaused });
  expect([events('stopped').length, events('continued').length]).toEqual([2, 1]);
});

test('breakpoints point to the browser, and what only carts have is refused', async () => {
  const { request } = await launch([built('a')]);
  expect((await request('setBreakpoints', { breakpoints: [{ line: 1 }] })).body.breakpoints).toEqual([
    { verified: false, message: expect.stringContaining('Debug in Browser') },
  ]);
  expect(await request('stepBack')).toMatchObject({ success: false });
});

test('the end answers an open question, and builds no more', async () => {
  const { run, request, build, events } = await launch([built('a')]);
  const answer = request('evaluate', { expression: 'frameId' });
  await request('terminate');
  await request('disconnect');
  await run.load('reload');
  expect(await answer).toMatchObject({ success: false, message: 'The game has gone.' });
  expect([build.mock.calls.length, events('terminated').length]).toEqual([1, 1]);
});
