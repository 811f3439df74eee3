import type { Verb } from '../verb';

export const dap: Verb = (cartwright) => {
  cartwright
    .command('dap')
    .description('serve the Debug Adapter Protocol on stdin and stdout')
    .action(async () => (await import('../../debug/main')).startDebugAdapter());
};
