import { folderOf } from '../cart/paths';
import { UnreadableFile } from '../cart/problem';
import type { Disk } from './disk';
import { readSettings, type Settings } from './settings';

export const PROJECT_FILE = 'project.pixelbox';
export const MAIN_FILE = 'src/main.js';

export interface Project {
  /** The folder that holds `project.pixelbox`, ending in `/`. */
  readonly root: string;
  readonly settings: Settings;
}

/** The root of the nearest project that holds a file, or that a folder is or lies in. The path must be absolute. */
export async function findProject(path: string, disk: Pick<Disk, 'read'>): Promise<string | undefined> {
  for (let folder = path.replace(/\/?$/, '/'); folder; folder = folderOf(folder.slice(0, -1))) {
    if (await disk.read(folder + PROJECT_FILE)) return folder;
  }
  return undefined;
}

/** Throws `UnreadableFile` if the settings are not there, and `CartError` if they are broken. */
export async function openProject(root: string, disk: Pick<Disk, 'read'>): Promise<Project> {
  const file = root + PROJECT_FILE;
  const bytes = await disk.read(file);
  if (!bytes) throw new UnreadableFile(file, 'no such file');
  return { root, settings: readSettings(file, bytes) };
}
