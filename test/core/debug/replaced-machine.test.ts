import { expect, onTestFinished, test } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { DebugAdapter } from '../../../core/debug/adapter';
import { linkLocally, type MachineLink } from '../../../core/machine/session/link';
import { nodeEnvironment } from '../../../server/debug/node-environment';
import { cartText } from '../consoles/pico8/formats/carts';

test('after a crash, what the old machine owed fails, and the new one stops at the same breakpoint', async () => {
  const node = nodeEnvironment();
  const cart = encodeText(cartText('function _draw()\n cls()\nend'));
  const sent = [];
  let machine: MachineLink | undefined;
  let replace: (reason: string) => void;
  const adapter = new DebugAdapter((message) => sent.push(message), {
    ...node,
    workspace: { ...node.workspace, read: async () => cart },
    openMachine(_, listener) {
      const start = () => (machine = linkLocally(listener.receive, node.clock));
      start();
      replace = (reason) => start() && listener.replaced(reason);
      return { send: (message) => machine?.send(message), dispose: () => machine?.dispose() };
    },
  });
  onTestFinished(() => adapter.dispose());
  const ask = (command: string, args = {}) => adapter.handle({ seq: 1, type: 'request', command, arguments: args });
  const stops = () => sent.filter(({ event }) => event === 'stopped').map(({ body }) => body.reason);

  await ask('initialize');
  await ask('launch', { program: '/game.p8' });
  await ask('setBreakpoints', { source: { path: '/game.p8' }, breakpoints: [{ line: 5 }] });
  await ask('configurationDone');
  await expect.poll(stops, { timeout: 20_000 }).toEqual(['breakpoint']);

  machine!.dispose();
  machine = undefined;
  const unanswered = ask('stackTrace');
  replace!('It crashed.');
  await unanswered;
  expect(sent).toContainEqual(expect.objectContaining({ command: 'stackTrace', message: 'It crashed.' }));
  expect(sent.find(({ event }) => event === 'output').body.output).toBe('It crashed.\n');
  await expect.poll(stops, { timeout: 20_000 }).toEqual(['breakpoint', 'breakpoint']);
});
