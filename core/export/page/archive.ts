// A page carries its game as a zip in Base64: small, and with no character that means anything to HTML.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { bytesToString, stringToBytes } from '../../cart/text';
import type { Console } from '../../consoles/console';

/** The id of the element whose text is the archive. */
export const ARCHIVE_ID = 'game';

/** Fixed, so that the same cart gives the same file. A zip holds local time. */
export const ZIP_OPTIONS = { level: 9, mtime: new Date(2000, 0, 1) } as const;

export interface Manifest {
  readonly title: string;
  readonly byline: string;
  /** As a `data:` URL. */
  readonly label?: string;
  readonly console: Pick<Console, 'id' | 'name' | 'screen' | 'buttons'>;
  /** Of the cart that starts. */
  readonly path: string;
}

export interface Archive {
  readonly manifest: Manifest;
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The scripts of the machine's thread and the audio thread. */
  readonly worker: Uint8Array;
  readonly audio: Uint8Array;
}

export function packArchive({ manifest, files, worker, audio }: Archive): string {
  const index = strToU8(JSON.stringify({ manifest, paths: [...files.keys()] }));
  const numbered = Object.fromEntries([...files.values()].entries());
  return btoa(bytesToString(zipSync({ index, worker, audio, ...numbered }, ZIP_OPTIONS)));
}

export function unpackArchive(packed: string): Archive {
  const { index, worker, audio, ...numbered } = unzipSync(stringToBytes(atob(packed)));
  const { manifest, paths } = JSON.parse(strFromU8(index)) as { manifest: Manifest; paths: string[] };
  return { manifest, worker, audio, files: new Map(paths.map((path, number) => [path, numbered[number]])) };
}
