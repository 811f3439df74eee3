import { decodeText } from '../cart/text';
import type { Console } from '../consoles/console';
import type { ProjectFiles } from '../workspace/project-files';

/** A piece of Lua from the library, in the form that one console runs. */
export interface Part {
  readonly name: string;
  readonly fileName: string;
  readonly summary: string;
  /** Without line ends. The first is the heading, `-- NAME: summary`. */
  readonly lines: readonly string[];
}

const EXTENSION = '.lua';

/** By name. `folder` ends in `/`; its subfolder with the console's id has the parts that differ between consoles. */
export async function readParts(
  files: Pick<ProjectFiles, 'list' | 'read'>,
  folder: string,
  console: Console,
): Promise<Part[]> {
  const parts = new Map<string, Part>();
  for (const place of [folder, `${folder}${console.id}/`]) {
    for (const fileName of await files.list(place)) {
      const bytes = fileName.endsWith(EXTENSION) && (await files.read(place + fileName));
      if (bytes) parts.set(fileName, partOf(fileName, decodeText(bytes)));
    }
  }
  return [...parts.values()].sort((a, b) => a.name.localeCompare(b.name));
}

function partOf(fileName: string, text: string): Part {
  const lines = text.trimEnd().split(/\r?\n/);
  const summary = lines[0].slice(lines[0].indexOf(':') + 1).trim();
  return { name: fileName.slice(0, -EXTENSION.length), fileName, summary, lines };
}

/** The functions that a part gives to a cart. */
export function functionsOf({ lines }: Part): string[] {
  return lines.flatMap((line) => /^function (\w+)/.exec(line)?.[1] ?? []);
}

/** Opens a part's copy within a cart. */
export const BEGIN_MARK = '-- begin part ';

/** The heading joins the opening mark: left alone, `-- menu:` or `-- input:` would be read as a tag of the cart. */
export function markedLines({ name, summary, lines }: Part): string[] {
  return [`${BEGIN_MARK}${name}: ${summary}`, ...lines.slice(1), `-- end part ${name}`];
}
