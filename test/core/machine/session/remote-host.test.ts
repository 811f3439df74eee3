import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { encodeText } from '../../../../core/cart/text';
import { Channel } from '../../../../core/machine/session/channel';
import { clockOf } from '../../../../core/machine/session/clock';
import { RemoteHost } from '../../../../core/machine/session/remote-host';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("what a cart writes is sent when the machine's turn ends, even if earlier writes are unanswered", () => {
  const sent = [];
  const host = new RemoteHost(new Channel((message) => sent.push(message), {} as never), clockOf(globalThis), 'pico8');
  for (const score of ['1', '2']) {
    host.writeSave('best', encodeText(score));
    host.writeFile('/log.p8l', encodeText('score '), 'append');
    host.writeFile('/log.p8l', encodeText(score), 'append');
    vi.advanceTimersByTime(0);
    expect(sent.splice(0)).toMatchObject([
      { method: 'writeFile', params: { mode: 'append', bytes: encodeText(`score ${score}`) } },
      { method: 'writeSave', params: { slot: 'best', bytes: encodeText(score) } },
    ]);
  }
});
