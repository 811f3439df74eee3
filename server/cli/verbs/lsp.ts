import { Option } from 'commander';
import type { Verb } from '../verb';

export const lsp: Verb = (cartwright) => {
  cartwright
    .command('lsp')
    .description('serve the Language Server Protocol on stdin and stdout')
    // The protocol recommends these two, so clients pass them unasked.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => (await import('../../language/main')).startLanguageServer());
};
