import { nameOf } from '../cart/paths';

/** As much of `node:fs` as is needed. */
export interface Disk {
  readonly constants: { readonly W_OK: number };
  accessSync(path: string, mode: number): void;
  chmodSync(path: string, mode: number): void;
  realpathSync(path: string): string;
  renameSync(from: string, to: string): void;
  rmSync(path: string, options: { force: true }): void;
  statSync(path: string, options: { throwIfNoEntry: false }): { mode: number; isFile(): boolean } | undefined;
  writeFileSync(path: string, bytes: Uint8Array, options?: { flag: 'wx'; flush: true }): void;
}

/** The old file stays until the new one is whole. Links and permissions are kept. Throws what the disk does. */
export function replaceOnDisk(disk: Disk, path: string, bytes: Uint8Array): void {
  const existing = disk.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe is written to, never replaced.
  if (existing && !existing.isFile()) return disk.writeFileSync(path, bytes);
  // Renaming would not mind a read-only file.
  if (existing) disk.accessSync(path, disk.constants.W_OK);
  const target = existing ? disk.realpathSync(path) : path;
  const folder = target.slice(0, -nameOf(target.replaceAll('\\', '/')).length);
  const draft = `${folder}.cartwright-${Math.random().toString(36).slice(2)}`;
  try {
    disk.writeFileSync(draft, bytes, { flag: 'wx', flush: true });
    if (existing) disk.chmodSync(draft, existing.mode);
    disk.renameSync(draft, target);
  } finally {
    disk.rmSync(draft, { force: true });
  }
}
