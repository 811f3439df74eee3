/**
 * For the language server's process. Each key press makes a tree that the next one drops; with V8's defaults those are
 * made in, or moved to, its old space, and collecting them there doubles the time to an answer.
 */
export const ANALYSIS_FLAGS = [
  '--no-allocation-site-pretenuring',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
];
