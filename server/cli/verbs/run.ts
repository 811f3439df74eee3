import { InvalidArgumentError } from 'commander';
import type { RunOptions } from '../run/run-cart';
import { reportFailure } from '../status';
import type { Verb } from '../verb';

export const run: Verb = (cartwright, { terminal, finish }) => {
  cartwright
    .command('run')
    .description('run a cart without a window, at full speed')
    .argument('<cart>')
    .requiredOption('--frames <n>', 'stop after this many frames', frameCount)
    .option('--seed <n>', "seed for random numbers (default: the recording's, or 0)", wholeNumber)
    .option('--input <file>', 'play a recording of buttons, mouse and keys')
    .option('--screenshot <file>', 'write the last frame as a PNG')
    .option('--gif <file>', 'write every frame as a GIF')
    .option('--wav <file>', 'write the sound as a WAV')
    .option('--allow-writes', 'let the cart write files beside itself')
    .action(async (cart: string, options: RunOptions) => {
      const { runCart } = await import('../run/run-cart');
      finish(await runCart(cart, options, terminal).catch((error) => reportFailure(error, terminal, cart)));
    });
};

export function wholeNumber(text: string): number {
  if (!/^[-+]?\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function frameCount(text: string): number {
  const count = wholeNumber(text);
  if (count < 1) throw new InvalidArgumentError('It must be at least 1.');
  return count;
}
