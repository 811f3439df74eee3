import { expect, onTestFinished, test } from 'vitest';
import { SourceFile } from '../../core/cart/source';
import { raccoon } from '../../core/consoles/raccoon/console';
import { kindOf, openCartText } from '../../core/consoles/registry';
import { store } from '../core/consoles/tic80/formats/carts';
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
  /** The border's colour from then on, if the console has one. */
  border?: number;
  /** A line that runs every frame from then on, the statement after it, and a variable in sight there. */
  stop: { file: string; line: string; next: string; variable: RegExp; inline?: string };
  /** A register, and what it holds at the stop. */
  ram: { name: string; address: number; byte: string };
}

const BEACON = `-- script: lua
function TIC()
 if btn(5) and keyp(24) then lit=true end
 cls(lit and 4 or 8)
 circb(120,68,30,12)
 local edge=lit and 2 or 9
 poke(0x3ff8,edge)
 print("beacon",102,66,12)
end`;

const BUOY = `// script: js
let lit = false
function TIC() {
  if (btn(5)) lit = true
  cls(lit ? 4 : 8)
  circb(120, 68, 30, 12)
  const edge = lit ? 2 : 9
  poke(0x3ff8, edge)
  spr(1, 116, 64)
}

// <TILES>
// 001:${'00cc'.repeat(16)}
// </TILES>
`;

const DEN = `function init() {
  den = { lit: false, x: 60 };
}

function update() {
  if (btn(4)) den.lit = true;
}

function draw() {
  const glow = den.lit ? 3 : 14;
  rectfill(0, 0, 128, 128, glow);
  write(0x5f91, glow);
  spr(1, den.x, 60);
  cam(0, 0);
}
`;

/** With the art of a new bin. */
function bin(name: string, code: string) {
  const starter = raccoon.newCart(name);
  const text = code + starter.slice(starter.indexOf('\n// [raccoon'));
  const { format, program } = openCartText(new SourceFile(name, text), () => undefined);
  return format.fromProgram(program);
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
      file: 'light.lua',
      line: 'local left=max(x-half)',
      next: 'local width=min(x+half,128)-left',
      variable: /^half ?= ?\d+$/,
    },
    ram: { name: 'Screen palette', address: 0x5f1e, byte: '83' },
  },
  {
    name: 'beacon',
    workspace: { files: { 'beacon.tic': store('beacon.tic', BEACON) } },
    cart: 'beacon.tic',
    budget: '/524288 bytes of code',
    hover: { on: 'circb', shows: /^circb\(/ },
    play: { key: 'x', x: 0, y: 0, colour: 0xffcd75 },
    border: 0xb13e53,
    stop: {
      file: 'beacon.tic',
      line: 'poke(0x3ff8,edge)',
      next: 'print("beacon",102,66,12)',
      variable: /^edge ?= ?2$/,
    },
    ram: { name: 'Border colour', address: 0x3ff8, byte: '02' },
  },
  {
    name: 'buoy',
    workspace: { files: { 'buoy.js': BUOY } },
    cart: 'buoy.js',
    budget: '/524288 bytes of code',
    hover: { on: 'circb', shows: /^circb\([^]*\/\/ a ripple/ },
    play: { key: 'x', x: 0, y: 0, colour: 0xffcd75 },
    border: 0xb13e53,
    stop: {
      file: 'buoy.js',
      line: 'poke(0x3ff8, edge)',
      next: 'spr(1, 116, 64)',
      variable: /^edge ?= ?2$/,
      inline: 'edge = 2',
    },
    ram: { name: 'Border colour', address: 0x3ff8, byte: '02' },
  },
  {
    name: 'den',
    workspace: { files: { 'den.rcn.json': bin('den.rcn.json', DEN) } },
    cart: 'den.rcn.json',
    budget: '/4096 tokens',
    hover: { on: 'rectfill', shows: /^rectfill\(/ },
    play: { key: 'x', x: 0, y: 0, colour: 0xeeba59 },
    stop: {
      file: 'den.rcn.json',
      line: 'spr(1, den.x, 60);',
      next: 'cam(0, 0);',
      variable: /^glow ?= ?3$/,
      inline: 'den.x = 60',
    },
    ram: { name: 'Camera x', address: 0x5f91, byte: '03' },
  },
];

test.for(JOBS)('$name: hover the API, press F5, play, stop on a breakpoint, look at RAM', async (job) => {
  const { name, cart, hover, play, stop, ram } = job;
  const code = await VsCode.open(job.workspace);
  onTestFinished(() => code.close());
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
  if (job.border !== undefined) expect(await debugging.pixel(0, 0, 'border')).toBe(job.border);

  await code.openFile(stop.file);
  const lines = kindOf(stop.file)!.format.toText(code.read(stop.file), stop.file).split('\n');
  await code.goTo(lines.findIndex((line) => line.trim() === stop.line) + 1);
  await debugging.setBreakpoint();
  await eventually(() => debugging.stoppedLine()).toBe(stop.line);
  await eventually(() => debugging.variables()).toContainEqual(expect.stringMatching(stop.variable));
  if (stop.inline) await code.line(stop.inline).waitFor();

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
