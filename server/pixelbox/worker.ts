// The extension's builds run in this thread, since esbuild would hold up every other extension for seconds.
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { failureOf } from '../../core/machine/session/failure';
import type { BuildOutcome } from '../../core/pixelbox/build/outcome';
import { buildProject, WASM_FILE } from './build';

const root = workerData as string;

parentPort?.on('message', () => {
  void buildProject(root, join(__dirname, WASM_FILE))
    .catch((error): BuildOutcome => ({ kind: 'failed', errors: [failureOf(error, root)] }))
    .then((outcome) => parentPort?.postMessage(outcome));
});
