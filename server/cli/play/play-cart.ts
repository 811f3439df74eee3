import { setTimeout as sleep } from 'node:timers/promises';
import type { CartError } from '../../../core/cart/problem';
import type { Console } from '../../../core/consoles/console';
import { createMachine } from '../../../core/consoles/machines';
import { openCart } from '../../../core/consoles/registry';
import type { Machine } from '../../../core/machine/machine';
import { TerminalControls } from '../../../core/terminal/controls';
import { KeyReader } from '../../../core/terminal/keys';
import { Painter } from '../../../core/terminal/painter';
import { corePath, readFromDisk } from '../disk';
import { problemsBeforeRunning } from '../run/run-cart';
import { TerminalHost } from '../run/terminal-host';
import { CART_AT_FAULT, FINE, Refusal, reportFailure, reportProblems } from '../status';
import type { Terminal } from '../terminal';
import { FullScreen } from './full-screen';

/** Of what a cart prints while the picture is in the way, the last lines are kept. */
const KEPT_LINES = 1000;
/** A game that is further behind than this goes on from now, rather than race to catch up. */
const LATEST_MS = 100;

export async function playCart(file: string, seed: number, terminal: Terminal): Promise<number> {
  const path = corePath(file);
  const { console, program } = openCart(path, readFromDisk);
  if (!process.stdin.isTTY || !process.stdout.isTTY)
    throw new Refusal(file, 'play needs a terminal; use run for a pipe or a script');
  if (reportProblems(problemsBeforeRunning(console, program), terminal) !== FINE) return CART_AT_FAULT;

  const held: (() => void)[] = [];
  const later =
    (print: (line: string) => void) =>
    (line: string): void =>
      void (held.push(() => print(line)) > KEPT_LINES && held.shift());
  const host = new TerminalHost(path, { ...terminal, out: later(terminal.out), error: later(terminal.error) });
  const error = await playOnScreen(console, createMachine(console, program, { host, seed }), terminal);
  for (const print of held) print();
  return error ? reportFailure(error, terminal, file) : FINE;
}

/** Until the player leaves, or the cart crashes. A cart that has ended stays on show. */
async function playOnScreen(
  { screen: size, buttons }: Console,
  machine: Machine,
  terminal: Terminal,
): Promise<CartError | undefined> {
  const [keys, controls] = [new KeyReader(), new TerminalControls(buttons)];
  const rgba = new Uint8Array(size.width * size.height * 4);
  let isOver = false;
  const screen: FullScreen = new FullScreen({
    typed(text) {
      for (const event of keys.read(text)) {
        if (event.kind === 'quit') isOver = true;
        else if (event.kind === 'suspend') screen.suspend();
        else controls.add(event, painter, performance.now());
      }
    },
    blanked: () => void (painter = new Painter(size, screen.size)),
    ended: () => void (isOver = true),
  });
  let painter = new Painter(size, screen.size);

  try {
    let input = controls.take(performance.now());
    for (let due = performance.now(); !isOver;) {
      const result = machine.run(input);
      if (result.kind === 'error') return result.error;
      if (result.kind === 'busy') {
        await sleep(0);
        continue;
      }
      due = Math.max(due + 1000 / machine.frameRate, performance.now() - LATEST_MS);
      // A slow terminal costs pictures, not the game's speed.
      if (performance.now() < due || machine.frame % 4 === 0 || result.kind === 'ended') {
        machine.render(rgba);
        screen.write(painter.paint(rgba));
        await terminal.drained();
      }
      await sleep(Math.max(due - performance.now(), 0));
      input = controls.take(performance.now());
    }
    return undefined;
  } finally {
    screen.close();
  }
}
