import type { Disk } from '../../../core/pixelbox/disk';

export type Files = Record<string, string | Uint8Array>;

export const ROOT = '/game/';

/** Paths are relative to `ROOT`. It follows later changes to `files`. */
export function diskOf(files: Files): Disk {
  return {
    async read(path) {
      const content = files[path.slice(ROOT.length)];
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
    async list(folder) {
      const below = Object.keys(files).filter((path) => (ROOT + path).startsWith(folder));
      const parts = below.map((path) => (ROOT + path).slice(folder.length).split('/'));
      return [...new Map(parts.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }])).values()];
    },
  };
}
