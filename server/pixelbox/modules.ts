import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, extname, posix, relative, sep } from 'node:path';
import { tokenizer, tokTypes } from 'acorn';
import type { Loader, OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild-wasm';
import { decodeText } from '../../core/cart/text';
import type { GameData } from '../../core/pixelbox/build/game-data';
import type { Esbuild } from './esbuild';
import { respelled, type Resolver } from './resolver';

/**
 * esbuild's WebAssembly build sees no disk and knows only POSIX paths. To it the project lies here, deep enough for
 * modules from folders above.
 */
export const SEEN_ROOT = '/project'.repeat(24);

const LOADERS: Partial<Record<string, Loader>> = {
  '.json': 'json',
  '.txt': 'text',
  '.css': 'text',
  '.vert': 'text',
  '.frag': 'text',
};

/** Modules that are no files. */
const BUILT_IN = 'built-in';
/** All that `audio-manager` wants of Node's `util`. */
const UTIL = `exports.inherits = function (child, parent) {
  child.super_ = parent;
  Object.setPrototypeOf(child.prototype, parent.prototype);
};`;

interface ModuleOptions {
  /** With all links resolved. */
  readonly folder: string;
  /** Pixelbox's own entry, which loads the assets and then the game. */
  readonly bootstrap: string;
  readonly data: GameData;
  readonly customLoader?: string;
  readonly resolver: Resolver;
}

/** Gives esbuild the modules of one build. */
export class Modules {
  /** The text of the project's own scripts, by their paths below its root. */
  readonly scripts = new Map<string, string>();
  readonly unresolved = new Set<string>();

  constructor(
    private readonly esbuild: Esbuild,
    private readonly options: ModuleOptions,
  ) {}

  /** With `isLenient`, the project's scripts are first turned into what the Babel of Pixelbox's editor lets pass. */
  plugin(isLenient: boolean): Plugin {
    const builtIn: Record<string, OnLoadResult> = {
      data: { contents: JSON.stringify(this.options.data), loader: 'json' },
      util: { contents: UTIL },
      empty: { contents: '' },
    };
    return {
      name: 'pixelbox',
      setup: (build) => {
        build.onResolve({ filter: /^/ }, (request) => this.resolve(request));
        build.onLoad({ filter: /^/, namespace: BUILT_IN }, ({ path }) => builtIn[path]);
        build.onLoad({ filter: /^/ }, ({ pluginData }) => this.load(pluginData as string, isLenient));
      },
    };
  }

  private resolve({ path, kind, pluginData }: OnResolveArgs): OnResolveResult {
    const { folder, bootstrap, resolver } = this.options;
    if (kind === 'entry-point') return this.moduleAt(bootstrap);
    const importer = pluginData as string;
    // Versions before 2.0.2 expect the editor to have written this file into the package.
    if (importer === bootstrap && path === './projectData.json') return { namespace: BUILT_IN, path: 'data' };
    // The package takes itself to be right inside the project's node_modules, which it need not be.
    const ofGame = importer === bootstrap ? /^(?:\.\.\/)+(src\/.*)/.exec(path)?.[1] : undefined;
    const found = ofGame ? resolver(folder, `./${ofGame}`) : resolver(dirname(importer), path);
    if (found) return this.moduleAt(found);
    if (found === false) return { namespace: BUILT_IN, path: 'empty' };
    if (path === 'util') return { namespace: BUILT_IN, path };
    // Pixelbox's manual requires its modules by bare names, such as `Texture`.
    const ofPixelbox = /^\w+$/.test(path) && resolver(dirname(bootstrap), `./${path}`);
    if (ofPixelbox) return this.moduleAt(ofPixelbox);
    const spelling = path.startsWith('.') ? respelled(dirname(importer), path) : path;
    const inOtherCase = spelling !== path && resolver(dirname(importer), spelling);
    if (inOtherCase) {
      return { ...this.moduleAt(inOtherCase), warnings: [{ text: `"${path}" is spelled "${spelling}" on disk` }] };
    }
    this.unresolved.add(path);
    const cause = isBuiltin(path)
      ? `it is part of Node, so a browser needs a package in its place`
      : 'there is no such file or package';
    return { errors: [{ text: `cannot load "${ofGame ?? path}": ${cause}` }] };
  }

  private moduleAt(file: string): OnResolveResult {
    return { path: posix.join(SEEN_ROOT, this.pathOf(file)), pluginData: file };
  }

  private pathOf(file: string): string {
    return relative(this.options.folder, file).replaceAll(sep, '/');
  }

  private async load(file: string, isLenient: boolean): Promise<OnLoadResult> {
    const { bootstrap, customLoader } = this.options;
    const loader = LOADERS[extname(file).toLowerCase()] ?? 'js';
    const path = this.pathOf(file);
    let contents = decodeText(await readFile(file));
    if (file === bootstrap) {
      // esbuild would take the sum for a pattern of files.
      contents = contents.replace(
        /src\/' \+ __CUSTOM_LOADER__/,
        () =>
          `src/${JSON.stringify(customLoader ?? '')
            .slice(1, -1)
            .replaceAll("'", "\\'")}'`,
      );
    } else if (loader === 'js' && !path.split('/').includes('node_modules')) {
      this.scripts.set(path, contents);
      if (isLenient) contents = await this.loosen(contents, posix.basename(path));
    }
    return { contents, loader, pluginData: file };
  }

  /** Imports become `require`, `export` and `exports` add to the same object, and `const` becomes `let`. */
  private async loosen(text: string, sourcefile: string): Promise<string> {
    const { code } = await this.esbuild.transform(text, {
      format: 'cjs',
      sourcemap: 'inline',
      sourcefile,
      logLevel: 'silent',
    });
    const letters = code.split('');
    for (const { type, start } of tokenizer(code, { ecmaVersion: 'latest' })) {
      // Of the same length, so that the source map still holds.
      if (type === tokTypes._const && /^const [\w${[]/.test(code.slice(start, start + 7)))
        letters.splice(start, 5, ...'let  ');
    }
    return letters.join('').replace(/^module\.exports = (?=__toCommonJS)/m, '$&exports = ');
  }
}
