export interface FolderEntry {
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
