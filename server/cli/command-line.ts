import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { CANNOT_DO, FINE, reportFailure } from './status';
import type { Terminal } from './terminal';
import type { Verb } from './verb';
import { check } from './verbs/check';
import { convert } from './verbs/convert';
import { dap } from './verbs/dap';
import { exportVerb } from './verbs/export';
import { format } from './verbs/format';
import { gitSetup } from './verbs/git-setup';
import { importVerb } from './verbs/import';
import { launch } from './verbs/launch';
import { lsp } from './verbs/lsp';
import { merge } from './verbs/merge';
import { play } from './verbs/play';
import { run } from './verbs/run';
import { show } from './verbs/show';
import { stats } from './verbs/stats';
import { test } from './verbs/test';

const NAME = 'cartwright';
const VERBS: readonly Verb[] = [
  run,
  play,
  launch,
  stats,
  check,
  test,
  convert,
  format,
  importVerb,
  exportVerb,
  merge,
  show,
  gitSetup,
  lsp,
  dap,
];

/** Does what `args` ask, and gives the exit status. Never throws. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<number> {
  let status = FINE;
  const finish = (reached: number): void => void (status = Math.max(status, reached));
  const cartwright = new Command(NAME)
    .description('Run, check, test, convert and export fantasy-console carts.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({
      writeOut: (text) => terminal.out(text.trimEnd()),
      writeErr: (text) => terminal.error(text.trimEnd()),
    });
  for (const verb of VERBS) verb(cartwright, { terminal, finish });

  try {
    await cartwright.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) finish(error.exitCode === 0 ? FINE : CANNOT_DO);
    else finish(reportFailure(error, terminal, NAME));
  }
  return status;
}
