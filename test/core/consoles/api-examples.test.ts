import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { type Console, hasLua } from '../../../core/consoles/console';
import { createMachine } from '../../../core/consoles/machines';
import { pico8 } from '../../../core/consoles/pico8/console';
import { CONSOLES } from '../../../core/consoles/registry';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { NO_INPUT } from '../../../core/machine/input';
import { MemoryHost } from '../../../core/machine/memory-host';

const FRAMES = 8;
/** What a cart must have, and an example may leave out. */
const PRELUDES = new Map([[tic80, 'function TIC() end\n']]);

const entriesOf = (console: Console) =>
  (hasLua(console) ? console.api : console.javaScript!.api).flatMap((group) => Object.entries(group.entries));

/** The console's starter cart, with other code. */
function programOf(console: Console, code: string) {
  const path = `/example${console.formats[0].extension}`;
  const starter = console.newCart('example');
  const { bodyStart, end } = console.parse(new SourceFile(path, starter)).sections.find(({ kind }) => kind === 'code')!;
  const text = `${starter.slice(0, bodyStart)}${PRELUDES.get(console) ?? ''}${code}\n${starter.slice(end)}`;
  return console.link(console.parse(new SourceFile(path, text)), () => undefined);
}

/** Throws the cart's error, if it has one. Every button is pressed on odd frames, to reach the code behind them. */
function run(console: Console, code: string) {
  const host = new MemoryHost();
  const machine = createMachine(console, programOf(console, code), { host, seed: 0 });
  const all = console.buttons.reduce((mask, { name }, bit) => (name === 'pause' ? mask : mask | (1 << bit)), 0);
  while (machine.frame < FRAMES) {
    const result = machine.run({ ...NO_INPUT, buttons: [machine.frame % 2 ? all : 0] });
    if (result.kind === 'error') throw result.error;
    if (result.kind === 'ended') break;
  }
  return host;
}

describe.each(CONSOLES)('$name', (console) => {
  const entries = entriesOf(console);

  test('a faulty example would be caught', () => {
    expect(() => run(console, 'no_such_function()')).toThrow('no_such_function');
  });

  test.each(entries)('the example of %s uses it and runs', (name, { example, deprecated }) => {
    // An old name's example may show what replaces it.
    if (!deprecated) expect(example).toContain(name);
    run(console, example);
  });
});

describe.each([
  { console: pico8, claim: /^print\(.*\) -- ([^\s,]+)/gm, prelude: 'function print(value) printh(value) end\n' },
  { console: tic80, claim: /^trace\(.*\) -- (.+)/gm, prelude: '' },
  { console: raccoon, claim: /^debug\(.*\); \/\/ (.+)/gm, prelude: '' },
])('$console.name examples print what their comments say', ({ console, claim, prelude }) => {
  const claimsOf = (example: string) => [...example.matchAll(claim)].map(([, value]) => value);
  const entries = [...entriesOf(console), ...console.legend.syntax];

  test.each(entries.filter(([, { example }]) => claimsOf(example).length > 0))('%s', (_, { example }) => {
    expect(run(console, prelude + example).lines).toEqual(claimsOf(example));
  });
});
