// Paths in core are plain text with `/` between the parts: never URIs, never percent-encoded.

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** What `folder` holds of these files, named as a `FolderLister` names them. */
export function namesIn(folder: string, paths: Iterable<string>): string[] {
  const inside = [...paths].filter((path) => path.startsWith(folder));
  return [...new Set(inside.map((path) => path.slice(folder.length).replace(/\/.*/s, '/')))];
}

/** Resolves a path that a cart wrote, perhaps with backslashes, against the folder of `file`. */
export function resolveBeside(file: string, written: string): string {
  const relative = written.replaceAll('\\', '/');
  const joined = /^(\/|[a-z]:\/)/i.test(relative) ? relative : folderOf(file) + relative;
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    const last = parts.at(-1);
    if (part === '.' || (part === '' && last !== undefined && parts.join('') !== '')) continue;
    if (part === '..' && last !== undefined && last !== '..') {
      // There is nothing above the root or a drive.
      if (!/^([a-z]:)?$/i.test(last)) parts.pop();
    } else parts.push(part);
  }
  return parts.join('/');
}

/** Whether `path` lies in the folder of `file`, or below it. */
export function isBeside(file: string, path: string): boolean {
  const folder = folderOf(resolveBeside(file, nameOf(file)));
  return path.startsWith(folder) && !/^(\/|[a-z]:|\.\.(\/|$))/i.test(path.slice(folder.length));
}
