import type { BuildFailure, Message } from 'esbuild-wasm';
import { resolveBeside } from '../../core/cart/paths';
import type { Failure } from '../../core/machine/session/protocol';
import { BUNDLE_FILE, type BuildRequest, failureAt } from '../../core/pixelbox/build/outcome';
import type { Esbuild } from './esbuild';
import { SEEN_ROOT, type Modules } from './modules';

type Bundle =
  | { readonly code: Uint8Array; readonly sourceMap: string; readonly warnings: Failure[] }
  | { readonly errors: Failure[] };

/** Mistakes that stop esbuild, but with Babel only do harm if their line runs. */
const FORGIVEN = /^(No matching export|Cannot assign to )/;

/** esbuild's warning of a file with both `export` and `exports.update`, which Babel takes as meant. */
const MIXED_EXPORTS = 'commonjs-variable-in-esm';

export async function bundle(
  esbuild: Esbuild,
  modules: Modules,
  { root, minify }: BuildRequest,
  define: Record<string, string>,
): Promise<Bundle> {
  const failuresOf = (messages: readonly Message[]): Failure[] => messages.map((message) => failureFrom(message, root));
  let hasMixedExports = false;
  const attempt = async (isLenient: boolean): Promise<Bundle> => {
    try {
      const { outputFiles, warnings } = await esbuild.build({
        entryPoints: ['pixelbox'],
        absWorkingDir: SEEN_ROOT,
        outfile: BUNDLE_FILE,
        bundle: true,
        minify,
        write: false,
        sourcemap: 'external',
        // Classes of the same name in two files must not be told apart by a number.
        keepNames: true,
        logLevel: 'silent',
        define,
        plugins: [modules.plugin(isLenient)],
      });
      const [code, map] = outputFiles.toSorted((a, b) => a.path.length - b.path.length);
      const own = warnings.filter(({ location }) => location && modules.scripts.has(location.file));
      hasMixedExports = own.some(({ id }) => id === MIXED_EXPORTS);
      return { code: code.contents, sourceMap: map.text, warnings: failuresOf(own) };
    } catch (error) {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors?.length) throw error;
      return { errors: failuresOf(errors) };
    }
  };

  const strict = await attempt(false);
  if (!('errors' in strict)) return hasMixedExports ? attempt(true) : strict;
  if (!strict.errors.every(({ reason }) => FORGIVEN.test(reason))) return strict;
  const lenient = await attempt(true);
  return 'errors' in lenient ? strict : { ...lenient, warnings: strict.errors };
}

function failureFrom({ text, location }: Message, root: string): Failure {
  if (!location) return failureAt(root, text);
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return failureAt({ file: resolveBeside(root, location.file), line: location.line, column }, text);
}
