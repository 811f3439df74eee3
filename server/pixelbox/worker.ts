// The extension's builds run in this thread, since esbuild would hold up every other extension for seconds.
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { failureOf } from '../../core/machine/session/failure';
import type { BuildOutcome, BuildRequest } from '../../core/pixelbox/build/outcome';
import { buildProject, WASM_FILE } from './build';

parentPort?.on('message', (request: BuildRequest) => {
  void buildProject(request, join(__dirname, WASM_FILE))
    .catch((error): BuildOutcome => ({ kind: 'failed', errors: [failureOf(error, request.root)] }))
    .then((outcome) => parentPort?.postMessage(outcome));
});
