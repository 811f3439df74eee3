import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundled } from '../../support/bundled';
import { cartText, cartwright, project, textOf } from './project';

const cli = await bundled('cli');
const hasTmux = spawnSync('tmux', ['-V']).status === 0;
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 30_000, interval: 100 });
const GAME = `c=12 printh("begun")
function _update() if (btn(1)) c=8
 if (btn(5)) boom() end
function _draw() cls(c) pset(0,0,7) end`;

/** A tmux server of its own, whose shell plays the cart and then says how that went. */
function playInTmux(width: number, height: number) {
  project({ 'a.p8': cartText(GAME) });
  const tmux = (...args: string[]) =>
    spawnSync('tmux', ['-u', '-f', '/dev/null', '-S', resolve('socket'), ...args], { encoding: 'utf8' }).stdout;
  const script = `sh -c 'echo $$ >pid; exec "$0" "$1" play a.p8' "$0" "$1"; echo "status $?"; stty -a | grep -o -- '-*icanon'; cat`;
  tmux('new-session', '-d', '-x', `${width}`, '-y', `${height}`, 'sh', '-c', script, process.execPath, cli);
  onTestFinished(() => void tmux('kill-server'));
  const shown = () => tmux('capture-pane', '-p', '-e');
  async function restoredWith(text: RegExp) {
    await eventually(shown).toMatch(text);
    await eventually(shown).toMatch(/^icanon$/m);
    expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{wrap_flag}')).toBe('0 1 0 1\n');
  }
  return { tmux, shown, restoredWith };
}

describe.skipIf(!hasTmux)('in tmux', () => {
  test('a cart is drawn, takes keys, follows the window, and Esc gives the terminal back', async () => {
    const { tmux, shown, restoredWith } = playInTmux(130, 66);
    await eventually(shown).toMatch(/38;2;255;241;232m.*48;2;41;173;255m▀/);
    tmux('send-keys', 'Right');
    await eventually(shown).toContain('48;2;255;0;77m');
    tmux('resize-window', '-x', '70', '-y', '45');
    await eventually(shown).toContain('\u{1fb00}');
    tmux('send-keys', 'Escape');
    await restoredWith(/^begun\nstatus 0$/m);
  });

  test('so does a crash', async () => {
    const { tmux, shown, restoredWith } = playInTmux(80, 24);
    await eventually(shown).toContain('48;2;41;173;255m');
    tmux('send-keys', 'x');
    await restoredWith(/^a\.p8:6: .*boom.*\nstatus 1$/m);
  });

  test('and a signal', async () => {
    const { shown, restoredWith } = playInTmux(80, 24);
    await eventually(shown).toContain('48;2;41;173;255m');
    process.kill(Number(textOf('pid')), 'SIGTERM');
    await restoredWith(/^status 0$/m);
  });
});

test('without a terminal, it says what to use', async () => {
  project({ 'a.p8': cartText(GAME) });
  expect(await cartwright('play a.p8')).toMatchObject({
    status: 2,
    errors: [expect.stringContaining('needs a terminal')],
  });
});
