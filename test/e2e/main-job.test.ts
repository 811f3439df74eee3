import { expect, onTestFinished, test } from 'vitest';
import { Debugging } from './debugging';
import { eventually, VsCode, type Workspace } from './support/vscode';

/** A game, and what to expect of it at each stage. Lines are given by their text. */
interface Job {
  name: string;
  workspace: Workspace;
  cart: string;
  /** Part of what the status bar says of the cart's size. */
  budget: string;
  hover: { on: string; shows: RegExp };
  /** A key, and a pixel that takes this colour only once the key has been pressed. */
  play: { key: string; x: number; y: number; colour: number };
  /** A line that runs every frame from then on, the statement after it, and a variable in sight there. */
  stop: { file: string; line: string; next: string; variable: RegExp };
  /** A register, and what it holds at the stop. */
  ram: { name: string; address: number; byte: string };
}

const JOBS: Job[] = [
  {
    name: 'lantern',
    workspace: { copy: 'examples/lantern' },
    cart: 'lantern.p8',
    budget: '/8192 tokens',
    hover: { on: 'cartdata', shows: /^cartdata\(/ },
    play: { key: 'x', x: 12, y: 5, colour: 0xffa300 },
    stop: {
      file: 'creatures.lua',
      line: 'hero.oil-=0.11',
      next: 'hero.flare=max(hero.flare-1)',
      variable: /^dx ?= ?0$/,
    },
    ram: { name: 'Screen palette', address: 0x5f1e, byte: '83' },
  },
];

test.for(JOBS)('$name: hover the API, press F5, play, stop on a breakpoint, look at RAM', async (job) => {
  const { name, cart, hover, play, stop, ram } = job;
  const code = await VsCode.open(job.workspace);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await code.screenshot(`failed ${name}`);
    await code.close();
  });
  const debugging = new Debugging(code);

  await code.openFile(cart);
  // VS Code remembers that a place had no hover, so the language server must be up first.
  await eventually(() => code.statusBar()).toContain(job.budget);
  expect(await code.hover(hover.on)).toMatch(hover.shows);

  await code.press('F5');
  await debugging.playing();
  await code.screenshot(`${name}-playing`);
  expect(await debugging.pixel(play.x, play.y)).not.toBe(play.colour);
  await code.press(play.key);
  await eventually(() => debugging.pixel(play.x, play.y)).toBe(play.colour);

  await code.openFile(stop.file);
  const lines = code.read(stop.file).toString().split('\n');
  await code.goTo(lines.findIndex((line) => line.trim() === stop.line) + 1);
  await code.press('F9');
  await eventually(() => debugging.stoppedLine()).toBe(stop.line);
  await eventually(() => debugging.variables()).toContainEqual(expect.stringMatching(stop.variable));

  await debugging.click('Show RAM');
  await debugging.goToAddress(ram.name);
  await eventually(() => debugging.byte(ram.address)).toBe(ram.byte);
  expect(await debugging.ram.locator('.details').innerText()).toContain(ram.name);
  await code.screenshot(`${name}-debugging`);

  await code.press('F10');
  await eventually(() => debugging.stoppedLine()).toBe(stop.next);
  await code.press('Shift+F5');
  await debugging.ended();
  await debugging.ram.getByText('No cart is running.').waitFor();
});
