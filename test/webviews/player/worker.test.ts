import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Channel } from '../../../core/machine/session/channel';
import { clockOf } from '../../../core/machine/session/clock';
import { MachineSession } from '../../../core/machine/session/session';
import { WorkerFrontend } from '../../../webviews/player/worker-frontend';
import { WorkerService } from '../../../webviews/player/worker-service';

class ImageData {
  readonly data;
  constructor(
    readonly width: number,
    height: number,
  ) {
    this.data = new Uint8ClampedArray(width * height * 4);
  }
}

beforeEach(() => void vi.useFakeTimers().stubGlobal('ImageData', ImageData));
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

const pico8 = (code: string) => ({ path: '/a.p8', text: `pico-8 cartridge\nversion 42\n__lua__\n${code}\n` });
const tic80 = (code: string) => ({ path: '/a.lua', text: `-- script: lua\n${code}\n` });

/** Plays a cart for a second, and keeps the last message of each kind that the page would get. */
async function play(cart: { path: string; text: string }, debug = true) {
  const last = {};
  const frontend = new WorkerFrontend((message) => (last[message.kind] = message));
  const adapter = new Channel((message) => session.receive(message), { readSave: () => undefined });
  const session = new MachineSession((message) => adapter.receive(message), clockOf(globalThis), frontend);
  const service = new WorkerService(session, frontend);
  const wait = async <T>(job?: T, ms = 5) => (await vi.advanceTimersByTimeAsync(ms), job);
  expect(await session.load({ ...cart, seed: 0, debug })).toBeUndefined();
  await wait(session.start({ stopOnEntry: false }), 990);
  return {
    ...{ session, service, last, wait },
    tap: (code: string) => ['keyDown', 'keyUp'].forEach((kind) => frontend.input.add({ kind, code, text: '' })),
    place: () => `${last.overview.overview.frame}/${last.overview.overview.last}`,
    pixel(x: number, y: number) {
      const { data, width } = last.picture.image;
      return Buffer.from(data).readUintBE((y * width + x) * 4, 3);
    },
  };
}

const COUNTER = pico8('n=0 function _draw() n+=1 cls(0) pset(n,0,7) end');

test.for([true, false])('debug %s: the future stays until a button is pressed in it', async (debug) => {
  const { session, service, last, wait, tap, place, pixel } = await play(COUNTER, debug);
  await wait(session.pause(), 100);
  expect([place(), last.device.device.isDebugged]).toEqual(['30/30', debug]);

  tap('ShiftLeft');
  expect(await wait(service.seek({ frame: 10, isPreview: true }))).toBe(true);
  expect([place(), pixel(10, 0)]).toEqual(['10/30', 0xfff1e8]);
  await wait(service.seek({ frame: 30 }));
  expect([place(), pixel(30, 0)]).toEqual(['30/30', 0xfff1e8]);

  await wait(service.seek({ frame: 10 }));
  await wait(session.stepFrame(), 100);
  expect(place()).toBe('11/30');
  tap('KeyX');
  await wait(session.stepFrame(), 100);
  expect(place()).toBe('12/12');
  expect(last.overview.overview.peaks.loads).toHaveLength(12);
});

test.for([
  ['crashed', 'hero.x=1'],
  ['ended', 'exit()'],
])('a cart that has %s can go back, and comes to the same end', async ([state, ending]) => {
  const cart = tic80(`n=0 function TIC() n=n+1 cls(0) pix(n,0,12) if n==20 then ${ending} end end`);
  const { session, service, last, wait, place, pixel } = await play(cart, false);
  expect([last.status.status.state, place(), pixel(20, 0)]).toEqual([state, '19/19', 0xf4f4f4]);
  await wait(service.seek({ frame: 5 }));
  expect([last.status.status.state, place(), pixel(5, 0)]).toEqual(['stopped', '5/19', 0xf4f4f4]);
  await wait(session.resume(), 1000);
  expect([last.status.status.state, place()]).toEqual([state, '19/19']);
});

const GRADIENT = tic80(`function TIC()
 cls(0)
 pix(5,5,12)
end
function BDR(row) poke(0x3fc0,row) end`);

test('a paused picture keeps its row effects until something is drawn', async () => {
  const { session, service, wait, pixel } = await play(GRADIENT);
  const reds = () => [pixel(0, 0) >> 16, pixel(0, 100) >> 16];
  await wait(session.pause(), 100);
  expect(reds()).toEqual([4, 104]);
  await wait(service.seek({ frame: 7 }));
  await session.evaluate({ text: 'score=1', isCommand: true });
  expect(reds()).toEqual([4, 104]);

  await session.evaluate({ text: 'pix(9,9,12)', isCommand: true });
  expect(pixel(9, 9)).toBe(0xf4f4f4);
  await wait(session.step('over'));
  expect([pixel(9, 9), pixel(5, 5)]).not.toContain(0xf4f4f4);
  await service.redraw();
  expect(pixel(5, 5)).toBe(0xf4f4f4);
});

test.for([
  [pico8('pal(8,140,1) function _draw() cls(7) pset(5,5,8) end'), [0xfff1e8, 0x065ab5]],
  [tic80('poke(0x3fc6,1) function TIC() cls(12) pix(5,5,2) end'), [0xf4f4f4, 0x013e53]],
])("a call's colour is shown in the cart's own palette: %#", async ([cart, colours]) => {
  const { session, service, wait } = await play(cart);
  expect(await service.inspect({ x: 5, y: 5 })).toBeUndefined();
  await wait(session.pause(), 100);
  const report = await wait(service.inspect({ x: 5, y: 5 }));
  expect(report.strokes.map(({ rgb }) => rgb)).toEqual(colours);
});
