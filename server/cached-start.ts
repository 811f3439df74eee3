// Stands in for a large bundle, and runs it with the code that V8 compiled on an earlier start. Node 20 has no such
// cache of its own, and compiling is most of what a short command costs.
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** By then a server has run the code that it needs to start. */
const SETTLED_MS = 5000;

const bundle = __filename.replace(/\.js$/, '.bundle.js');
// Each verb of the command line runs other code, and would only be slowed by that of the rest.
const [verb = 'any'] = /^[a-z][a-z-]*$/.exec(process.argv[2] ?? '') ?? [];
const cache = `${bundle}.${verb}.cache`;
// V8 itself only checks its own version and flags, and the length of the code.
const stamp = Buffer.from(`${statSync(bundle).mtimeMs}\n`);

function readCache(): Buffer | undefined {
  try {
    const stored = readFileSync(cache);
    return stored.subarray(0, stamp.length).equals(stamp) ? stored.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  try {
    writeFileSync(`${cache}.${process.pid}`, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // Installed where we may not write: every start compiles.
  }
}

const cachedData = readCache();
// The build leaves it in ASCII, which needs no decoding. It must also run by itself: `git-setup --copy` copies it.
const [head, tail] = ['(function(exports,require,module,__filename,__dirname){', '\n})'].map((text) =>
  Buffer.from(text),
);
const source = Buffer.concat([head, readFileSync(bundle), tail]).toString('latin1');
const script = new Script(source, { filename: bundle, cachedData });
if (!cachedData || script.cachedDataRejected) {
  // Not for a mistyped verb.
  const atExit = (): void => void (process.exitCode === 2 || writeCache(script));
  process.once('exit', atExit);
  setTimeout(() => process.off('exit', atExit) && atExit(), SETTLED_MS).unref();
}
(script.runInThisContext() as (...scope: unknown[]) => void)(exports, require, module, bundle, __dirname);
