import { readdirSync } from 'node:fs';

/** As `Host.listFolder`, from the disk. A link counts as a file. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true }).map((entry) =>
      entry.isDirectory() ? `${entry.name}/` : entry.name,
    );
  } catch {
    return [];
  }
}
