import { InvalidArgumentError } from 'commander';
import { DEFAULT_TIMEOUT_SECONDS } from '../../../core/testing/protocol';
import type { TestFlags } from '../test/test-carts';
import type { Verb } from '../verb';
import { wholeNumber } from './run';

export const test: Verb = (cartwright, context) => {
  cartwright
    .command('test')
    .description("run carts' test_* functions, each on a fresh machine")
    .argument('[paths...]', 'carts, test files, or folders to search (default: this folder)')
    .option('--filter <text>', 'only the tests whose names contain this')
    .option('--update', 'write the screenshots that are missing or differ')
    .option('--coverage', 'report which lines the tests reached')
    .option('--lcov <file>', 'write the coverage as an lcov file')
    .option('--timeout <seconds>', 'how long one test may take', seconds, DEFAULT_TIMEOUT_SECONDS)
    .option('--seed <n>', 'seed for random numbers', wholeNumber, 0)
    .option('--json', 'print one line of JSON for each cart')
    .action(async (paths: string[], flags: TestFlags) => {
      const { testCarts } = await import('../test/test-carts');
      await testCarts(paths.length > 0 ? paths : ['.'], flags, context);
    });
};

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return Number(text);
}
