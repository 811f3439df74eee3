import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { clockOf } from '../../../../core/machine/session/clock';
import { HEADLESS } from '../../../../core/machine/session/frontend';
import { MachineSession } from '../../../../core/machine/session/session';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const PATH = '/game.rcn.json';

/** Colour 0 has the count of updates as its red, and that of draws as its green. */
const game = (blue = '0') => `updates = draws = 0;
function update() {
  updates++;
}
function draw() {
  palset(0, updates, ++draws, ${blue});
  write(0x5400, draws);
}`;

/** Plays three frames, and pauses. */
async function pause(debug: boolean, text = game(), path = PATH) {
  const pictures: string[] = [];
  const pictureChanged = (rgba?: Uint8Array) => rgba && pictures.push(rgba.subarray(0, 3).join());
  const session = new MachineSession(() => {}, clockOf(globalThis), { ...HEADLESS, pictureChanged });
  expect(await session.load({ path, text, seed: 0, debug })).toBeUndefined();
  session.start({ stopOnEntry: false });
  vi.advanceTimersByTime(80);
  session.pause();
  const value = async (text: string) => (await session.evaluate({ text })).value;
  return { session, pictures, value };
}

describe.each([false, true])('with the debugger: %s', (debug) => {
  test('draw goes on, each call from the last, and leaves no trace', async () => {
    const { session, pictures, value } = await pause(debug);
    vi.advanceTimersByTime(1000);
    expect(pictures.slice(0, 3)).toEqual(['3,4,0', '3,5,0', '3,6,0']);
    expect(pictures.length).toBeGreaterThan(27);
    expect([await value('draws'), ...(await session.readMemory({ start: 0x5400, count: 1 }))]).toEqual(['3', 3]);

    session.stepFrame();
    vi.advanceTimersByTime(100);
    expect([await value('updates'), await value('draws')]).toEqual(['4', '4']);
    session.close();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('an edit shows, also after one that failed', async () => {
    const { session, pictures } = await pause(debug);
    const reload = (blue: string) => session.reload({ path: PATH, text: game(blue), code: true, data: true });
    vi.advanceTimersByTime(100);
    await reload('missing');
    pictures.length = 0;
    vi.advanceTimersByTime(100);
    await reload('9');
    vi.advanceTimersByTime(100);
    expect(pictures.slice(0, 2)).toEqual(['3,4,9', '3,5,9']);
  });

  test('the past is shown as it was', async () => {
    const { session, pictures, value } = await pause(debug);
    vi.advanceTimersByTime(200);
    pictures.length = 0;
    session.seek({ frame: 2 });
    vi.advanceTimersByTime(200);
    expect([pictures, await value('draws')]).toEqual([[], '2']);
  });
});

test('a breakpoint is not hit by it, and nothing is drawn at one', async () => {
  const { session, pictures } = await pause(true);
  session.setBreakpoints({ file: PATH, breakpoints: [{ line: 7 }] });
  vi.advanceTimersByTime(200);
  expect(pictures.splice(0).length).toBeGreaterThan(3);
  session.resume();
  vi.advanceTimersByTime(200);
  expect([pictures, (await session.stack({ start: 0 })).frames[0].place?.line]).toEqual([[], 7]);
});

test('other consoles stand still', async () => {
  const { pictures } = await pause(false, '// script: js\nfunction TIC() {}', '/game.js');
  vi.advanceTimersByTime(200);
  expect(pictures).toEqual([]);
});
