// How soon the language server answers, over the protocol. docs/speed.md has the method.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Range, type Position } from 'vscode-languageserver';
import { percentile, report, timed, type Figure } from './support/figures';
import { gameCart, gameCode } from './support/game-cart';
import { LanguageClient } from './support/language-client';

const TOKENS = 8000;
const WARM_UP = 50;
const CARTS = 1000;
const STARTS = 7;
/** A call of an undefined global, which changes both the token count and the diagnostics. */
const TYPED = 'explode() ';

type Samples = Record<'edit' | 'completion' | 'member' | 'hover', number[]>;

/** Just after the first `lead` in the second half of a text. */
function after(text: string, lead: string): Position {
  const lines = text.slice(0, text.indexOf(lead, text.lastIndexOf('function') / 2) + lead.length).split('\n');
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

/** Each request is the first after an edit, so it finds nothing that an earlier one worked out. */
async function typing(folder: string, tokens: number, rounds: number): Promise<Samples> {
  const text = gameCart(gameCode(tokens));
  const client = await LanguageClient.start(folder);
  await Promise.all([client.next('tokens'), client.open(join(folder, 'game.p8'), 'pico8', text)]);
  const { line } = after(text, 'self.age+=1');
  const requests = [
    ['completion', 'completion', after(text, 'if not is_'), 'is_solid'],
    ['member', 'completion', after(text, 'atan2(hero.'), '"hp"'],
    ['hover', 'hover', after(text, ' rectf'), 'rectfill'],
  ] as const;

  const samples: Samples = { edit: [], completion: [], member: [], hover: [] };
  let isTyped = false;
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [name, method, position, expected] of requests) {
      const range = Range.create(line, 0, line, isTyped ? TYPED.length : 0);
      isTyped = !isTyped;
      const edit = await timed(() =>
        Promise.all([client.next('diagnostics'), client.next('tokens'), client.edit(range, isTyped ? TYPED : '')]),
      );
      const request = await client.time(method, position, expected);
      if (round < 0) continue;
      samples.edit.push(edit);
      samples[name].push(request);
    }
  }
  await client.stop();
  return samples;
}

async function firstHover(folder: string, name: string, languageId: string, text: string): Promise<number> {
  const client = await LanguageClient.start(folder);
  const opening = await timed(() => client.open(join(folder, name), languageId, text));
  const hover = await client.time('hover', after(text, ' rectf'), 'rectfill');
  await client.stop();
  return opening + hover;
}

/** The crowd lies in the same folder, and the cart that includes the file comes last in it. */
async function crowding(folder: string): Promise<Figure[]> {
  const code = gameCode(TOKENS);
  const cart = gameCart(code);
  const [alone, crowded] = ['alone', 'crowded'].map((name) => join(folder, name));
  for (const home of [alone, crowded]) {
    mkdirSync(home);
    writeFileSync(join(home, 'game.p8'), cart);
    writeFileSync(join(home, 'main.p8'), gameCart('#include part.lua\n'));
    writeFileSync(join(home, 'part.lua'), code);
  }
  for (let index = 2; index < CARTS; index++) writeFileSync(join(crowded, `cart${index}.p8`), cart);

  const figures: Figure[] = [];
  for (const [what, name, languageId, text] of [
    ['a cart', 'game.p8', 'pico8', cart],
    ['an included file', 'part.lua', 'pico8-lua', code],
  ] as const) {
    const [few, many]: number[][] = [[], []];
    for (let start = 0; start < STARTS; start++) {
      few.push(await firstHover(alone, name, languageId, text));
      many.push(await firstHover(crowded, name, languageId, text));
    }
    figures.push(
      { name: `first hover in ${what} among ${CARTS} carts, median`, value: percentile(many, 50), unit: 'ms' },
      { name: '  against 2 carts', value: percentile(many, 50) / percentile(few, 50), unit: '×', atMost: 1.25 },
    );
  }
  return figures;
}

async function measure(folder: string): Promise<void> {
  const small = await typing(folder, TOKENS, 200);
  const large = await typing(folder, 10 * TOKENS, 20);
  const figures = (key: keyof Samples, name: string, atMost: number): Figure[] => [
    { name: `${name}, 95th percentile`, value: percentile(small[key], 95), unit: 'ms', atMost },
    { name: '  median', value: percentile(small[key], 50), unit: 'ms' },
    {
      name: '  with ten times the code',
      value: percentile(large[key], 50) / percentile(small[key], 50),
      unit: '×',
      atMost: 12,
    },
  ];
  report([
    ...figures('edit', 'edit to diagnostics and token count', 10),
    ...figures('completion', 'completion of a name', 5),
    ...figures('member', 'completion of a member', 5),
    ...figures('hover', 'hover', 5),
    ...(await crowding(folder)),
  ]);
}

const folder = mkdtempSync(join(tmpdir(), 'cartwright-bench-'));
void measure(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
