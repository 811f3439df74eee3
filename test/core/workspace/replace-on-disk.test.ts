import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { replaceOnDisk } from '../../../core/workspace/replace-on-disk';
import { filesIn, project, textOf } from '../../server/cli/project';

const NEW = encodeText('the new cart');

/** The real disk, which writes a file in two halves and calls `between` after the first, and before any other step. */
function haltingDisk(between: () => void) {
  const halting =
    (name: string) =>
    (...args: unknown[]) => (between(), fs[name](...args));
  return {
    ...fs,
    ...Object.fromEntries(['accessSync', 'chmodSync', 'renameSync'].map((name) => [name, halting(name)])),
    writeFileSync(path: string, bytes: Uint8Array) {
      fs.writeFileSync(path, bytes.subarray(0, 4));
      between();
      fs.appendFileSync(path, bytes.subarray(4));
    },
  };
}

test('wherever a save is interrupted, the old file is whole', () => {
  project({ 'carts/a.p8': 'old' });
  const seen: string[] = [];
  replaceOnDisk(
    haltingDisk(() => seen.push(textOf('carts/a.p8'))),
    'carts/a.p8',
    NEW,
  );
  expect(seen).toEqual(['old', 'old', 'old', 'old']);
  expect([textOf('carts/a.p8'), filesIn('carts')]).toEqual(['the new cart', ['a.p8']]);
});

test.each([1, 2, 3, 4])('a save that fails at step %i leaves the old file, and nothing else', (left) => {
  project({ 'a.p8': 'old' });
  const disk = haltingDisk(() => {
    if (--left === 0) throw new Error('no space left on device');
  });
  expect(() => replaceOnDisk(disk, 'a.p8', NEW)).toThrow('no space left');
  expect([textOf('a.p8'), filesIn()]).toEqual(['old', ['a.p8']]);
});
