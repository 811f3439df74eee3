// Runs first in the game's frame. That has no origin and no network, so it gets all by messages.
import { describe } from '../../../core/pixelbox/run/describe';
import type { Command } from '../../../core/pixelbox/run/protocol';
import type { Send, Start, ToFrame } from '../protocol';
import { Files } from './files';
import { shareKeys } from './keys';
import { Log } from './log';
import { pageOf } from './page';
import { Sound } from './sound';
import { provideStorage } from './storage';
import { takeOverTime } from './time';

const { port1: port, port2 } = new MessageChannel();
const send: Send = (message) => port.postMessage(message);
port.onmessage = ({ data }: MessageEvent<ToFrame>) => data.kind === 'start' && start(data);
parent.postMessage('hello', '*', [port2]);

function start({ site, saved, isPaused, muted }: Start): void {
  // This removes all listeners, so it comes first.
  document.open();
  const files = new Files(site);
  const log = new Log(send, files);
  const sound = new Sound(muted);
  const { time, showMeters } = takeOverTime(send);
  files.serve((text) => log.warn(text));
  provideStorage(saved, send);
  shareKeys(send);
  // An error in `update` ends Pixelbox's loop, and the music should not play on alone.
  addEventListener('error', () => Reflect.get(window, 'frameId') > 0 && !time.wantsFrame && sound.hold(true));

  const obey = (command: Command): void => {
    if (command === 'resume') time.resume();
    else if (command === 'stepFrame' && time.isPaused) time.step();
    else time.pause();
    sound.hold(time.isPaused);
    showMeters();
    log.flush();
    send({ kind: 'paused', isPaused: time.isPaused });
  };
  port.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    if (data.kind === 'command') obey(data.command);
    else if (data.kind === 'mute') sound.mute(data.muted);
    else if (data.kind === 'evaluate') send({ kind: 'evaluated', id: data.id, ...evaluate(data.code) });
  };
  obey(isPaused ? 'pause' : 'resume');
  // Written rather than built, so that its scripts run in order and its load events come.
  document.write(pageOf(files));
  document.close();
}

function evaluate(code: string): { text: string; threw: boolean } {
  try {
    return { text: describe(globalThis.eval(code)), threw: false };
  } catch (error) {
    return { text: describe(error), threw: true };
  }
}
