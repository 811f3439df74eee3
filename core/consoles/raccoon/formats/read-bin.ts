import { getLocation, type Node } from 'jsonc-parser';
import { limitText } from '../../../cart/limits';
import { UnreadableFile } from '../../../cart/problem';
import { SourceFile } from '../../../cart/source';
import { rawByteOf } from '../../../cart/text';
import { type Bin, BIN_VERSION, linesOfCode } from './bin';
import { fromHex, NOT_HEX, toHex } from './hex';
import { entriesOf, objectOf, oneLine, parseJson, quote } from './json';
import { EARLY_SIZES, upgradeMusic, upgradePalette } from './old-versions';
import { blankRom, type Part, PARTS } from './parts';

const OLDEST_VERSION = 2;
const KINDS: Readonly<Record<string, string>> = { array: 'a list', object: 'an object', null: 'null' };

interface StoredBin extends Bin {
  /** The keys at the top of the file, in order. */
  readonly keys: readonly string[];
}

/** Reads a bin's JSON, with its data as version 4 has it. Throws `UnreadableFile`, which names the field. */
export function readBin(text: string, path: string): StoredBin {
  return new BinReader(new SourceFile(path, text)).read();
}

class BinReader {
  constructor(private readonly file: SourceFile) {}

  read(): StoredBin {
    const root = this.parse();
    const top = this.fieldsOf(root, '');
    const take = (key: string): Node => top.get(key) ?? this.refuse(root, `not a Raccoon bin: "${key}" is missing`);
    const version = this.versionIn(take('version'));
    const code = linesOfCode(this.strings(take('code'), 'code').join('\n'));
    const { rom, rest } = this.romIn(take('rom'), version);

    const others = [...top].filter(([key]) => !['version', 'code', 'rom'].includes(key));
    const fields = new Map(others.map(([key, value]) => [key, oneLine(value, this.file.text)]));
    if (rest.length > 0) fields.set('rom', objectOf(rest));
    return { code, rom, fields, keys: [...top.keys()] };
  }

  private parse(): Node {
    limitText(this.file);
    const { path, text } = this.file;
    if (text.trim() === '') throw new UnreadableFile(path, 'not a Raccoon bin: the file is empty');
    if (!/^\s*\{/.test(text)) throw new UnreadableFile(path, 'not a Raccoon bin: it is not a JSON object');
    const stray = [...text.matchAll(/\p{Surrogate}/gu)].find(([mark]) => rawByteOf(mark) !== undefined);
    if (stray) this.refuse({ offset: stray.index }, 'this line is in an old code page; save the file as UTF-8');
    const parsed = parseJson(text);
    if ('root' in parsed) return parsed.root;
    const steps = getLocation(text, parsed.offset).path.filter((step) => step !== '');
    const field = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
    return this.refuse(parsed, `not valid JSON${field && ` at "${field.slice(1)}"`}: ${parsed.fault}`);
  }

  private versionIn(node: Node): number {
    const version: unknown = node.value;
    if (typeof version !== 'number') return this.mismatch(node, 'version', 'a number');
    if (Number.isInteger(version) && version >= OLDEST_VERSION && version <= BIN_VERSION) return version;
    return this.refuse(node, `"version" is ${version}, and Raccoon reads ${OLDEST_VERSION} to ${BIN_VERSION}`);
  }

  private romIn(node: Node, version: number): { rom: Uint8Array; rest: [string, string][] } {
    if (node.type !== 'object') this.mismatch(node, 'rom', 'an object');
    const stored = this.fieldsOf(node, 'rom.');
    const rest = [...stored]
      .filter(([key]) => !PARTS.some((part) => part.key === key))
      .map(([key, value]): [string, string] => [key, oneLine(value, this.file.text)]);
    const rom = blankRom();
    for (const part of PARTS) {
      const bytes = this.bytesIn(stored.get(part.key), part, version);
      if (part.key === 'pal' && version < 4) upgradePalette(rom, bytes);
      else rom.set(bytes.subarray(0, part.size), part.start);
      // Raccoon has no room for these any more, but they are someone's art.
      const beyond = bytes.subarray(part.size);
      if (beyond.some(Boolean)) rest.push([`${part.key}_beyond`, quote(toHex(beyond))]);
    }
    if (version < 3) upgradeMusic(rom);
    return { rom, rest };
  }

  /** The rows run on, whatever their lengths. */
  private bytesIn(node: Node | undefined, { key, size }: Part, version: number): Uint8Array {
    if (!node || node.type === 'null') return new Uint8Array();
    const rows = this.strings(node, `rom.${key}`);
    rows.forEach((row, index) => {
      const bad = NOT_HEX.exec(row);
      const fault = bad
        ? `has ${quote(bad[0])} at position ${bad.index + 1}, which is no hexadecimal digit`
        : row.length % 2 === 1 && `has an odd number of digits, ${row.length}`;
      if (fault) this.refuse(node.children?.[index] ?? node, `"rom.${key}[${index}]" ${fault}`);
    });
    const bytes = fromHex(rows.join(''));
    const room = version === OLDEST_VERSION ? (EARLY_SIZES[key] ?? size) : size;
    if (bytes.length > room) this.refuse(node, `"rom.${key}" has ${bytes.length} bytes, and there is room for ${room}`);
    return bytes;
  }

  private strings(node: Node, field: string): string[] {
    if (node.type !== 'array') this.mismatch(node, field, 'a list of strings');
    return (node.children ?? []).map((item, index) =>
      item.type === 'string' ? (item.value as string) : this.mismatch(item, `${field}[${index}]`, 'a string'),
    );
  }

  private fieldsOf(object: Node, prefix: string): Map<string, Node> {
    const fields = new Map<string, Node>();
    for (const [key, value] of entriesOf(object)) {
      if (fields.has(key)) this.refuse(value, `${quote(prefix + key)} is there twice`);
      fields.set(key, value);
    }
    return fields;
  }

  private mismatch(node: Node, field: string, wanted: string): never {
    return this.refuse(node, `"${field}" must be ${wanted}, not ${KINDS[node.type] ?? `a ${node.type}`}`);
  }

  private refuse({ offset }: { readonly offset: number }, reason: string): never {
    throw new UnreadableFile(this.file.path, reason, this.file.placeAt(offset).line);
  }
}
