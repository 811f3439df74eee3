import { expect, test } from 'vitest';
import { cart, eventually, startEditor } from './editor';

test('an editor that draws no pictures gets the words of a hover alone', async () => {
  const editor = await startEditor({}, {}, {});
  expect((await editor.hover('a.p8', cart('spr(‸1)')))?.text).toBe('**Sprite 1**: 8×8 pixels at 8, 0 on the sheet.');
  expect((await editor.hover('a.p8', cart('cls(‸12)')))?.text).toBe('**Colour 12**: blue `#29adff`');
});

test('the server goes on when an editor refuses its requests', async () => {
  const [dynamic, refreshed] = [{ dynamicRegistration: true }, { refreshSupport: true }];
  const workspace = {
    didChangeWatchedFiles: dynamic,
    didChangeConfiguration: dynamic,
    codeLens: refreshed,
    inlayHint: refreshed,
  };
  const editor = await startEditor({}, {}, { workspace });
  const refused: string[] = [];
  editor.connection.onRequest((method) => {
    refused.push(method);
    throw new Error('refused');
  });
  const settings = { cartwright: { inlayHints: { parameterNames: true } } };
  await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings });
  await eventually(() => refused).toHaveLength(4);
  expect(await editor.labels('a.p8', cart('‸'))).toContain('spr');
});
