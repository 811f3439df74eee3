import { UnreadableFile } from '../cart/problem';

interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The files that a project lives among. Paths are as core spells them; a folder's ends in `/`. */
export interface Disk {
  /** Nothing, if there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Empty, if there is no such folder. */
  list(folder: string): Promise<readonly FolderEntry[]>;
}

/** Only a link to a folder above itself goes deeper. */
export const MAX_DEPTH = 32;

/** The files at any depth that are not hidden, by their paths from `folder`, in order. */
export async function filesBelow(folder: string, disk: Disk, depth = 0): Promise<string[]> {
  if (depth > MAX_DEPTH) throw new UnreadableFile(folder, 'the folders are nested too deeply');
  const paths: string[] = [];
  for (const { name, isFolder } of await disk.list(folder)) {
    if (name.startsWith('.')) continue;
    if (!isFolder) paths.push(name);
    else paths.push(...(await filesBelow(`${folder}${name}/`, disk, depth + 1)).map((path) => `${name}/${path}`));
  }
  return paths.sort();
}
