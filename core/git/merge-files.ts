import { sameBytes } from '../cart/bytes';
import { CartError, UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { decodeText, encodeText, lineEndOf } from '../cart/text';
import { type CartKind, CONSOLES, kindOf, likelihoodOf } from '../consoles/registry';
import type { Sides } from './merge-data';
import { type Conflict, mergeCartText, type MergedText, mergePlainText } from './merge-text';

export interface StoredFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

interface MergedFile {
  readonly bytes: Uint8Array;
  readonly conflicts: readonly Conflict[];
  /** What a binary cart has no room for, to be saved beside it. `suffix` takes the place of `extension` in its name. */
  readonly rest?: {
    readonly extension: string;
    readonly suffix: string;
    readonly bytes: Uint8Array;
    readonly note: string;
  };
}

/** `name` is the cart's own, which git's temporary files do not have. Throws `UnreadableFile`. */
export function mergeFiles(files: Sides<StoredFile>, name: string): MergedFile {
  const { base, ours, theirs } = files;
  const kind = kindOfContent(name, ours.bytes);
  const read = ({ path, bytes }: StoredFile): string => {
    if (bytes.length === 0) return '';
    const text = kind ? kind.format.toText(bytes, path) : decodeText(bytes);
    if (!kind && text.includes('\0')) throw new UnreadableFile(path, 'it is neither a cart nor text');
    return text.replace(/\r\n?/g, '\n');
  };
  const texts = { base: read(base), ours: read(ours), theirs: read(theirs) };
  if (sameBytes(ours.bytes, base.bytes)) return { bytes: theirs.bytes, conflicts: [] };

  const merged = kind && texts.theirs !== '' ? mergeCartText(kind.console, name, texts) : mergePlainText(texts);
  if (kind && !kind.format.isText) return storeBinary(kind, merged, { path: name, bytes: ours.bytes });
  const text = merged.marked.replaceAll('\n', lineEndOf(decodeText(ours.bytes)));
  return { bytes: encodeText(text, ours.bytes), conflicts: merged.conflicts };
}

/** Markers fit in code, but not in data: there the cart keeps our side, and a second cart has theirs. */
function storeBinary(
  { console, format }: CartKind,
  { marked, conflicts, choices }: MergedText,
  ours: StoredFile,
): MergedFile {
  const { extension } = format;
  const store = (text: string): Uint8Array =>
    format.fromProgram(
      console.link(console.parse(new SourceFile(ours.path, text)), () => undefined),
      ours.bytes,
    );
  try {
    if (!choices) return { bytes: store(marked), conflicts };
    const note = 'has their side of the art and sound that is in conflict';
    return {
      bytes: store(choices.ours),
      conflicts,
      rest: { extension, suffix: `.theirs${extension}`, bytes: store(choices.theirs), note },
    };
  } catch (error) {
    if (!(error instanceof CartError)) throw error;
    const suffix = `.merged${console.formats.find(({ isText }) => isText)?.extension ?? '.txt'}`;
    const note = `has the merged cart as text, since it cannot be stored: ${error.reason}`;
    return {
      bytes: ours.bytes,
      conflicts: conflicts.length > 0 ? conflicts : [{ line: 1, name: 'the code' }],
      rest: { extension, suffix, bytes: encodeText(marked), note },
    };
  }
}

/** By name if that tells; or else the format that reads it with the fewest complaints, a sure one first. */
function kindOfContent(name: string, bytes: Uint8Array): CartKind | undefined {
  if (kindOf(name)) return likelihoodOf(name, bytes) === 'no' ? undefined : kindOf(name);
  const readings = CONSOLES.flatMap((console) =>
    console.formats.flatMap((format) => {
      const likelihood = format.recognize?.(bytes);
      if (likelihood === 'no') return [];
      try {
        const path = name + format.extension;
        const { problems, language } = console.parse(new SourceFile(path, format.toText(bytes, path)));
        const doubts = problems.length + Number(format.language !== undefined && format.language !== language);
        return [{ console, format, doubts: doubts - (likelihood ? 0.5 : 0) }];
      } catch (error) {
        if (error instanceof UnreadableFile) return [];
        throw error;
      }
    }),
  );
  return readings.sort((a, b) => a.doubts - b.doubts).at(0);
}
