import { ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { decodeText, encodeText } from '../../../core/cart/text';
import { lua } from '../../core/lua/library/run';
import { randomProgram } from '../lua-programs';
import type { Target } from '../target';

export const hasReferenceLua = () => spawnSync('lua5.3', ['-v']).status === 0;

/** Our TIC-80 dialect prints what the reference Lua does, also when it is suspended before every statement. */
export const programs: Target = {
  quick: 12,

  make: (random) => ({ name: 'program.lua', bytes: encodeText(randomProgram(random)) }),

  run({ bytes }) {
    const reference = spawnSync('lua5.3', ['-'], { input: bytes, encoding: 'latin1', maxBuffer: Infinity });
    ok(reference.status === 0, `lua5.3 did not run the program: ${reference.error ?? reference.stderr}`);
    const expected = reference.stdout.slice(0, -1).split('\n');
    // Each place that is resumed is compiled by itself, which takes a long program a second.
    const stepwise = bytes.length < 12_000 && bytes.length % 2 === 0;
    const actual = lua(decodeText(bytes), { stepwise }).split('\n');
    const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
    ok(at < 0, `lua5.3 prints ${expected[at]}\nand we print  ${actual[at]}`);
  },
};
