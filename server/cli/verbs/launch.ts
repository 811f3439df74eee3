import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { launchCommand } from '../../../core/consoles/launcher';
import { requireKind } from '../../../core/consoles/registry';
import { corePath, requireFile } from '../disk';
import { CART_AT_FAULT, FINE, Refusal } from '../status';
import type { Verb } from '../verb';

export const launch: Verb = (cartwright, { finish }) => {
  cartwright
    .command('launch')
    .description('start your own PICO-8 or TIC-80 on a cart')
    .argument('<cart>')
    .option('--program <path>', "the console's program (default: the one on the PATH)")
    .action(async (cart: string, { program = '' }: { program?: string }) => finish(await start(cart, program)));
};

async function start(cart: string, written: string): Promise<number> {
  const { console } = requireKind(corePath(cart));
  requireFile(corePath(cart));
  if (!console.launcher) throw new Refusal(cart, `${console.name} has no program of its own to start`);
  const [program, args] = launchCommand(console, written, homedir(), resolve(cart));
  const [status] = (await once(spawn(program, args, { stdio: 'inherit' }), 'exit').catch(
    (error: NodeJS.ErrnoException) => {
      throw new Refusal(program, `cannot be started (${error.code}); give the path of ${console.name} with --program`);
    },
  )) as [number | null];
  return status === 0 ? FINE : CART_AT_FAULT;
}
