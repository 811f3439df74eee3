import * as fs from 'node:fs';
import { join } from 'node:path';
import enhancedResolve from 'enhanced-resolve';

/** The file that a request from a folder leads to: false for one that a package turns off in browsers. */
export type Resolver = (folder: string, request: string) => string | false | undefined;

/** Finds modules as a bundler for browsers does. It remembers what it has seen, so it serves one build. */
export function newResolver(): Resolver {
  const resolve = enhancedResolve.create.sync({
    fileSystem: new enhancedResolve.CachedInputFileSystem(fs, Infinity),
    extensions: ['.js', '.json', '.mjs', '.cjs'],
    mainFields: ['browser', 'main', 'module'],
    aliasFields: ['browser'],
    conditionNames: ['browser', 'require', 'import'],
    // Projects from before this module was renamed.
    fallback: { 'pixelbox/pointer': 'pixelbox/pointerEvents' },
  });
  return (folder, request) => {
    try {
      const found = resolve(folder, request);
      // It escapes `#` in a path with a zero byte.
      return found && found.replaceAll('\0', '');
    } catch {
      return undefined;
    }
  };
}

/** A relative request as the disk spells it, since projects from Windows and macOS may have the case wrong. */
export function respelled(folder: string, request: string): string {
  const parts: string[] = [];
  for (const part of request.split('/')) {
    const here = join(folder, ...parts);
    const names = fs.existsSync(here) && fs.statSync(here).isDirectory() ? fs.readdirSync(here) : [];
    const spellings = names.flatMap((name) => [name, name.replace(/\.\w+$/, '')]);
    const isLike = (name: string): boolean => name.toLowerCase() === part.toLowerCase();
    parts.push(spellings.includes(part) ? part : (spellings.find(isLike) ?? part));
  }
  return parts.join('/');
}
