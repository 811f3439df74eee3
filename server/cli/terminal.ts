/** Where a verb's lines go. */
export interface Terminal {
  out(line: string): void;
  error(line: string): void;
  /** Settles once a slow reader has caught up. A verb with no bound on its output waits for this. */
  drained(): Promise<void>;
}

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  let hasReader = true;
  // A reader such as `head` may leave early. The work goes on, so that its files and exit status stay true.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    hasReader = false;
    if (error.code === 'EPIPE') return;
    stderr.write(`stdout: cannot be written: ${error.message}\n`, () => process.exit(2));
  });
  stderr.on('error', () => {});
  return {
    out: (line) => void (hasReader && stdout.write(`${line}\n`)),
    error: (line) => void stderr.write(`${line}\n`),
    async drained() {
      if (hasReader && stdout.writableLength > 0) await new Promise((done) => stdout.write('', done));
    },
  };
}
