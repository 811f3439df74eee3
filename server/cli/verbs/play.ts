import type { Verb } from '../verb';
import { wholeNumber } from './run';

export const play: Verb = (cartwright, { terminal, finish }) => {
  cartwright
    .command('play')
    .description('play a cart in the terminal; Esc ends it')
    .argument('<cart>')
    .option('--seed <n>', 'seed for random numbers (default: a new one each time)', wholeNumber)
    .action(async (cart: string, { seed = Date.now() % 2 ** 31 }: { seed?: number }) => {
      const { playCart } = await import('../play/play-cart');
      finish(await playCart(cart, seed, terminal));
    });
};
