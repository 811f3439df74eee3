import { clockOf } from '../../../core/machine/session/clock';
import { GameTime } from '../../../core/pixelbox/run/game-time';
import type { Send } from '../protocol';

const METER_MS = 500;

/** Taken before the game's time is put in its place. */
export const realClock = clockOf({
  performance: { now: performance.now.bind(performance) },
  setTimeout: window.setTimeout.bind(window),
  clearTimeout: window.clearTimeout.bind(window),
});

/** Gives the game a time that stands still in a pause, so that it finds no gap afterwards. */
export function takeOverTime(send: Send): { time: GameTime; showMeters: () => void } {
  const time = new GameTime(realClock, (error) => reportError(error));
  const onPicture = requestAnimationFrame.bind(window);
  replaceGlobals(time);

  let since = { at: realClock.now(), frame: 0 };
  const showMeters = (fps?: number): void => {
    since = { at: realClock.now(), frame: time.frame };
    send({ kind: 'meters', meters: { frame: time.frame, fps } });
  };
  const picture = (): void => {
    onPicture(picture);
    time.tick();
    const elapsed = realClock.now() - since.at;
    if (elapsed >= METER_MS && !time.isPaused) showMeters(((time.frame - since.frame) * 1000) / elapsed || undefined);
  };
  onPicture(picture);
  return { time, showMeters };
}

function replaceGlobals(time: GameTime): void {
  const timer =
    (repeats: boolean) =>
    (handler: string | ((...args: unknown[]) => void), ms?: number, ...args: unknown[]): number => {
      const callback = (): void =>
        void (typeof handler === 'function' ? handler.apply(window, args) : globalThis.eval(handler));
      return time.setTimer(callback, Number(ms), repeats);
    };
  const epoch = Date.now() - time.now();
  const today = (): number => Math.floor(epoch + time.now());
  Date.now = today;
  performance.now = () => time.now();
  Object.assign(window, {
    setTimeout: timer(false),
    setInterval: timer(true),
    clearTimeout: (id: number) => time.clearTimer(id),
    clearInterval: (id: number) => time.clearTimer(id),
    requestAnimationFrame: (callback: FrameRequestCallback) => time.requestFrame(callback),
    cancelAnimationFrame: (id: number) => time.cancelFrame(id),
    Date: new Proxy(Date, {
      construct: (Plain, args, Own) => Reflect.construct(Plain, args.length > 0 ? args : [today()], Own) as Date,
    }),
  });
}
