import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { resolveBeside } from '../../cart/paths';
import type { Place } from '../../cart/problem';
import { bytesToString, decodeText, encodeText } from '../../cart/text';
import { BUNDLE_FILE, type Game, type Site } from '../build/outcome';
import { decodePath } from '../build/web-files';
import type { SiteFrame } from './protocol';

interface Call {
  readonly name: string;
  readonly place: Place;
}

/** The file that an entry of a game's source map stands for. Nothing for a module that the build made up. */
function sourcePath(root: string, source: string): string | undefined {
  return /^(built-in|<define):/.test(source) ? undefined : resolveBeside(root + BUNDLE_FILE, decodePath(source));
}

/** The site with the source map inside its bundle, where a debugger on another machine than the browser finds it. */
export function withSourceMap({ root, site, sourceMap }: Game, urlOf: (path: string) => string): Site {
  const map = JSON.parse(sourceMap) as { sources: string[] };
  const sources = map.sources.map((source) => {
    const path = sourcePath(root, source);
    return path === undefined ? source : urlOf(path);
  });
  const encoded = btoa(bytesToString(encodeText(JSON.stringify({ ...map, sources }))));
  const code = decodeText(site.get(BUNDLE_FILE) ?? new Uint8Array());
  return new Map(site).set(
    BUNDLE_FILE,
    encodeText(`${code}//# sourceMappingURL=data:application/json;base64,${encoded}\n`),
  );
}

/** Leads from the running game back to the files that a person edits. */
export class SourcePlaces {
  private readonly root: string;
  private readonly map: TraceMap;

  constructor({ root, sourceMap }: Pick<Game, 'root' | 'sourceMap'>) {
    this.root = root;
    this.map = new TraceMap(sourceMap);
  }

  /** Without the calls in what the bundler added. */
  callsOf(stack: readonly SiteFrame[]): Call[] {
    return stack.flatMap(({ name, path, line, column }) => {
      if (path !== BUNDLE_FILE) return [{ name, place: { file: this.root + path, line, column } }];
      const found = originalPositionFor(this.map, { line, column: column - 1 });
      if (found.source === null) return [];
      const file = sourcePath(this.root, found.source);
      if (file === undefined) return [];
      const place = { file, line: found.line, column: found.column + 1 };
      // The bundler names a module's body by its path.
      return [{ name: name.includes('/') ? '' : name, place }];
    });
  }

  /** The innermost call in the game's own code, since a package mostly fails on what it was given. */
  blame(calls: readonly Call[]): Place | undefined {
    return (calls.find(({ place }) => !this.shorten(place.file).includes('node_modules/')) ?? calls.at(0))?.place;
  }

  private shorten(file: string): string {
    return file.startsWith(this.root) ? file.slice(this.root.length) : file;
  }
}
