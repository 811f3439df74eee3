/**
 * For the language server's process. Each key press makes a tree that the next one drops. With V8's defaults, it would
 * be copied, or made in the old space, while somebody waits for an answer. So the young space has room for the largest
 * tree, and the server empties it between two edits, when nothing in it is alive. Room that is not used costs no memory.
 */
export const ANALYSIS_FLAGS = [
  '--expose-gc',
  '--no-allocation-site-pretenuring',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
];
