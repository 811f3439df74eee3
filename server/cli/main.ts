import { runCommandLine } from './command-line';
import { processTerminal } from './terminal';

void runCommandLine(process.argv.slice(2), processTerminal()).then((status) => {
  // Not `process.exit`: output may still be on its way, and the two servers live on.
  process.exitCode = status;
});
