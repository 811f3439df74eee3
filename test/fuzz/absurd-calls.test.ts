import { expect, test } from 'vitest';
import { MemoryHost } from '../../core/machine/memory-host';
import { absurdLists, functionsOf, runCalls, RUNTIMES } from './absurd-calls';

/** These never return on the console either. */
const ENDING = ['PICO-8 run', 'PICO-8 stop'];
/** Of the lists of arguments, one in this many is tried. `CARTWRIGHT_EVERY_CALL=1` tries them all. */
const STRIDE = process.env.CARTWRIGHT_EVERY_CALL ? 1 : 7;

test.each(Object.entries(RUNTIMES))('every function of %s comes back from absurd arguments', (title, runtime) => {
  const functions = functionsOf(runtime).filter(([name]) => !ENDING.includes(`${title} ${name}`));
  const stuck = functions.flatMap(([name, entry]) => {
    const lists = absurdLists(runtime, entry).filter((_, index) => index % STRIDE === 0);
    const host = new MemoryHost();
    const { kind } = runCalls(runtime, name, lists, host);
    return kind !== 'error' && host.lines.includes('done')
      ? []
      : `${name}(${lists[Number(host.lines.at(-1))]}): ${kind}`;
  });
  expect(functions.length).toBeGreaterThan(40);
  expect(stuck).toEqual([]);
});
