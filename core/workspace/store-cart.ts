import { loadCart, type ProjectFiles } from './project-files';

/**
 * The bytes that store a cart's text in the format that `path` names, in place of the file `previous`.
 * Throws `CartError` or `UnreadableFile` where writing would lose something.
 */
export async function storeCart(
  files: ProjectFiles,
  path: string,
  text: string,
  previous?: Uint8Array,
): Promise<Uint8Array> {
  const { format, program } = await loadCart(files, path, text);
  // Something else may have taken the file's place since it was opened.
  if (previous) format.toText(previous, path);
  return format.fromProgram(program, previous);
}
