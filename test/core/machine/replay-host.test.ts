import { expect, test } from 'vitest';
import { ReplayHost } from '../../../core/machine/history/replay-host';
import { MemoryHost } from '../../../core/machine/memory-host';

test('a file that is read on every frame is kept once for each content, and replayed as it was', () => {
  let content = 1;
  const host = new ReplayHost(new MemoryHost(() => Uint8Array.of(content)));
  const readIn = (frame: number) => ((host.frame = frame), host.readFile('/data.p8'));
  expect(readIn(1)).toBe(readIn(2));
  content = 2;
  expect([readIn(3), readIn(2)]).toEqual([Uint8Array.of(2), Uint8Array.of(1)]);
});
