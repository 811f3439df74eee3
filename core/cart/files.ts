/** Gives a file's bytes, or nothing if there is no such file. Throws `FilePending` if it must be fetched first. */
export type FileReader = (path: string) => Uint8Array | undefined;

/**
 * Gives the names in a folder, in any order, with a `/` after those of folders; none if it cannot be listed.
 * The folder is spelt as `folderOf` spells it. Throws `FilePending` if the names must be fetched first.
 */
export type FolderLister = (folder: string) => readonly string[];

/** Lets synchronous code run on a host whose files come asynchronously: fetch `path`, then try again. */
export class FilePending extends Error {
  constructor(readonly path: string) {
    super(`${path} has not been fetched yet`);
  }
}

/** Runs `job` again and again, fetching each file that it turns out to need. */
export async function withFiles<T>(
  fetchFile: (path: string) => Promise<Uint8Array | undefined>,
  job: (read: FileReader) => T,
): Promise<T> {
  const fetched = new Map<string, Uint8Array | undefined>();
  const read: FileReader = (path) => {
    if (!fetched.has(path)) throw new FilePending(path);
    return fetched.get(path);
  };
  for (;;) {
    try {
      return job(read);
    } catch (error) {
      if (!(error instanceof FilePending)) throw error;
      fetched.set(error.path, await fetchFile(error.path));
    }
  }
}
