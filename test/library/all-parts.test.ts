import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../core/cart/edits';
import { SourceFile } from '../../core/cart/source';
import { checkProgram } from '../../core/check/check-program';
import { pico8 } from '../../core/consoles/pico8/console';
import { CONSOLES, likelihoodOf, openCart, openCartText } from '../../core/consoles/registry';
import { catalogFor } from '../../core/library/offers';
import { functionsOf, markedLines, type Part, readParts } from '../../core/library/parts';
import { lex } from '../../core/lua/syntax/lexer';
import { startEditor } from '../server/language/editor';

const MOST_TOKENS = 500;

const read = (path: string) => (existsSync(path) ? readFileSync(path) : undefined);
const DISK = {
  openText: () => undefined,
  openPaths: () => [],
  read: async (path: string) => read(path),
  stamp: async (path: string) => read(path) && 'there',
  list: async (folder: string) => (existsSync(folder) ? readdirSync(folder) : []),
  find: async () => [],
};

const LIBRARIES = await Promise.all(
  CONSOLES.filter(({ library }) => library).map(async (console) => ({
    console,
    parts: await readParts(DISK, 'library/', console),
  })),
);
const [{ parts: PARTS }] = LIBRARIES;
const EXAMPLES = readdirSync('examples', { recursive: true, encoding: 'utf8' })
  .map((path) => `examples/${path.replaceAll('\\', '/')}`)
  .filter((path) => statSync(path).isFile() && likelihoodOf(path, read(path)) === 'cart');

describe.each(LIBRARIES)('on $console.name', ({ console, parts }) => {
  const cartName = `game${console.formats[0].extension}`;

  /** A new cart after Add Library Part, and the files beside it. */
  async function cartWith(...chosen: Part[]) {
    let text = console.newCart('game');
    const beside: Record<string, string> = {};
    for (const part of chosen) {
      const [{ plan }] = (
        await catalogFor({ ...DISK, openText: (path) => ({ ...beside, [cartName]: text })[path] }, cartName, [part])
      ).offers;
      if (plan.kind !== 'add') throw new Error(`${part.name} is ${plan.kind}.`);
      text = applyEdits(text, [plan.edit]);
      if (plan.file) beside[plan.file.path] = plan.file.text;
    }
    const { program } = openCartText(new SourceFile(cartName, text), (path) => Buffer.from(beside[path]));
    return { text, beside, program };
  }

  test('there are the same parts, with the same functions', () => {
    const outline = (all: Part[]) => all.map((part) => [part.name, ...functionsOf(part)]);
    expect(parts.length).toBeGreaterThan(0);
    expect(outline(parts)).toEqual(outline(PARTS));
  });

  test.each(parts)('$name has a heading, keeps to its own names, and passes check alone', async (part) => {
    expect(part.lines[0]).toMatch(new RegExp(`^-- ${part.name}: .+\\.$`));
    expect(checkProgram(console, (await cartWith(part)).program)).toEqual([]);

    // A local at the top level is in scope for all the cart's code, so it counts as well.
    const names = part.lines.flatMap(
      (line) => /^(?:local )?(?:function )?([\w,]+) *[=(]/.exec(line)?.[1].split(',') ?? [],
    );
    expect(names.filter((name) => !name.startsWith(`${part.name}_`))).toEqual([]);
    // TIC-80 finds some of its tags anywhere in the code.
    expect(markedLines(part).join('\n')).not.toMatch(/(script|saveid|-- (menu|input|title|author)):/);
  });

  test('all parts fit in one cart, where hover shows the comment of each function', async () => {
    const { text, beside, program } = await cartWith(...parts);
    expect(checkProgram(console, program)).toEqual([]);
    const editor = await startEditor(beside);
    for (const part of parts) {
      for (const name of functionsOf(part)) {
        const above = part.lines[part.lines.findIndex((line) => line.startsWith(`function ${name}(`)) - 1];
        expect(above, name).toMatch(/^-- \S/);
        const hover = await editor.hover(cartName, text.replace(' spr(1,x,y', ` ‸${name}() $&`));
        expect(hover?.text.replace(/\\(.)/g, '$1'), name).toContain(above.slice(3));
      }
    }
  });
});

test.each(PARTS)('$name is within the token limit', ({ lines }) => {
  expect(pico8.budgets[0].measure(lines.join('\n'))).toBeLessThanOrEqual(MOST_TOKENS);
});

test('every part is called by an example, whose copy is unchanged', async () => {
  const used = new Set<string>();
  for (const path of EXAMPLES) {
    const { console, program } = openCart(path, read);
    const { parts = [] } = LIBRARIES.find((library) => library.console === console) ?? {};
    if (parts.length === 0) continue;
    for (const { part, plan } of (await catalogFor(DISK, path, parts)).offers) {
      if (plan.kind !== 'present') continue;
      const isInCart = plan.copy.place.file === path;
      const copy = (isInCart ? markedLines(part) : part.lines).join('\n');
      expect(program.source.text.includes(copy), `${path} has an old copy of ${part.name}`).toBe(true);
      const code = [program.source, ...(program.modules ?? [])].map(({ text }) => text).join('\n');
      const { tokens } = lex(code.replace(copy, ''), console.dialect);
      if (tokens.some(({ value }) => functionsOf(part).includes(value))) used.add(part.name);
    }
  }
  expect([...used].sort()).toEqual(PARTS.map(({ name }) => name));
});

test('the manual has every part with its cost, and every function', () => {
  const manual = readFileSync('docs/library.md', 'utf8');
  for (const part of PARTS) {
    const cost = pico8.budgets[0].measure(part.lines.join('\n'));
    expect(manual).toMatch(new RegExp(`^\\| \\[${part.name}\\].*\\| +${cost} +\\|`, 'm'));
    expect(functionsOf(part).filter((name) => !manual.includes(name))).toEqual([]);
  }
});
