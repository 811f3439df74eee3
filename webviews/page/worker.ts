// The machine's thread in an exported page.
import { UnreadableFile } from '../../core/cart/problem';
import type { Standalone } from '../../core/consoles/publishing';
import { Pacer } from '../../core/export/page/pacer';
import { PageHost } from '../../core/export/page/page-host';
import { InputCollector } from '../../core/machine/input-collector';
import { clockOf } from '../../core/machine/session/clock';
import { failureOf } from '../../core/machine/session/failure';
import type { ToSpeaker } from '../player/protocol';
import type { FromMachine, Start, ToMachine } from './protocol';

/** The build puts one console's in its place: see scripts/bundles.mjs. */
declare const STANDALONE: Standalone;

const input = new InputCollector();
let speaker: MessagePort | undefined;
let pacer: Pacer | undefined;

const post = (message: FromMachine, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });
const sound = (message: ToSpeaker): void => speaker?.postMessage(message);

function start({ manifest, files, stored, seed, lastFrame }: Start): Pacer {
  const { path } = manifest;
  const { screen, buttons } = manifest.console;
  const now = { epochMs: Date.now(), utcOffsetMinutes: -new Date().getTimezoneOffset() };
  const host = new PageHost({ manifest, files, stored, log: console, startTime: seed === undefined ? now : undefined });
  const bytes = host.readFile(path);
  if (!bytes) throw new UnreadableFile(path, 'the page does not hold it');
  const program = STANDALONE.open(path, bytes, host.readFile);
  const machine = STANDALONE.createMachine(program, { host, seed: seed ?? Math.floor(Math.random() * 2 ** 31) });

  const show = (): void => {
    const entries = host.takeChanges();
    if (entries.length > 0) post({ kind: 'store', entries });
    const image = new ImageData(screen.width, screen.height);
    machine.render(image.data);
    post({ kind: 'picture', image, border: machine.border }, [image.data.buffer]);
  };
  const framePresented = (): void => {
    sound({ kind: 'samples', format: machine.soundFormat, samples: machine.samples.slice() });
    show();
  };
  const finished = (error: unknown): void => {
    sound({ kind: 'rest' });
    show();
    post({ kind: 'finished', error: error === undefined ? undefined : failureOf(error, path).message });
  };
  return new Pacer(
    machine,
    clockOf(globalThis),
    { takeInput: () => input.take(buttons), framePresented, finished },
    lastFrame,
  );
}

self.onmessage = ({ data }: MessageEvent<ToMachine>) => {
  switch (data.kind) {
    case 'start':
      try {
        pacer = start(data);
      } catch (error) {
        post({ kind: 'finished', error: failureOf(error, data.manifest.path).message });
      }
      return pacer?.resume();
    case 'control':
      return input.add(data.event);
    case 'pause':
      if (!data.isPaused) return pacer?.resume();
      sound({ kind: 'rest' });
      return pacer?.pause();
    case 'speaker':
      speaker = data.port;
  }
};
