import { expect, test } from 'vitest';
import type { InlayHint } from 'vscode-languageserver';
import { cart, startEditor } from './editor';

async function start(parameterNames?: boolean) {
  const { connection, type } = await startEditor();
  const settings = { cartwright: { inlayHints: { parameterNames } } };
  await connection.sendNotification('workspace/didChangeConfiguration', { settings });

  /** The code with the hints for its first line written in. */
  return async (code: string) => {
    const { textDocument } = await type('a.p8', cart(code));
    const range = { start: { line: 3, character: 0 }, end: { line: 3, character: 999 } };
    const hints = await connection.sendRequest<InlayHint[]>('textDocument/inlayHint', { textDocument, range });
    const lines = code.split('\n');
    for (const { position, label } of hints.reverse()) {
      const line = lines[position.line - 3];
      lines[position.line - 3] = line.slice(0, position.character) + (label as string) + line.slice(position.character);
    }
    return lines.join('\n');
  };
}

test('gives no hints unless asked to', async () => {
  expect(await (await start())('pset(1,2,3)')).toBe('pset(1,2,3)');
});

test.each([
  ['pset(1,mid(0,n,9),3)', expect.stringMatching(/^pset\(x:1,y:mid\(\w+:0,\w+:n,\w+:9\),color:3\)$/)],
  ['pset(x,hero.y,3) cls(1)', 'pset(x,hero.y,color:3) cls(1)'],
  ['?"🐱",7', '?text:"🐱",color:7'],
  ['poke(0,1,2)', 'poke(address:0,1,2)'],
  ['o={} function o:go(dx,_) end o:go(1,2,3)', 'o={} function o:go(dx,_) end o:go(dx:1,2,3)'],
  ['pset(1,\n2)\npset(1,2)', 'pset(x:1,\n2)\npset(1,2)'],
])('names the arguments of %s', async (code, hinted) => {
  expect(await (await start(true))(code)).toEqual(hinted);
});
