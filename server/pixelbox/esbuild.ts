import { readFile } from 'node:fs/promises';
import * as esbuild from 'esbuild-wasm/esm/browser.js';

export type Esbuild = typeof esbuild;

let started: Promise<Esbuild> | undefined;

/** esbuild's WebAssembly build, in this thread. Its entry for Node is of no use, since that starts `node` from the PATH. */
export function startEsbuild(wasmFile: string): Promise<Esbuild> {
  return (started ??= (async () => {
    Object.assign(globalThis, { self: globalThis });
    await esbuild.initialize({ wasmModule: await WebAssembly.compile(await readFile(wasmFile)), worker: false });
    return esbuild;
  })());
}
