// The formats are those of Tiled's manual: "TMX Map Format", "JSON Map Format" and "Global Tile IDs".
import type { FileReader } from '../../cart/files';
import { resolveBeside } from '../../cart/paths';
import { lineAt, sourceText } from '../files/text';
import { LIMITS, TOO_LARGE } from '../limits';
import { fail, type Report } from '../report';
import { isJson, TiledNode } from './node';
import { readTmx } from './tmx';

/** Reads a map, and the tilesets and templates that it names. */
export class TiledFiles {
  private readonly linked = new Map<string, TiledNode | undefined>();

  constructor(
    private readonly read: FileReader,
    private readonly encoding: string | undefined,
    private readonly report: Report,
  ) {}

  parse(bytes: Uint8Array, file: string): TiledNode {
    if (bytes.length > LIMITS.fileBytes) fail({ file }, TOO_LARGE);
    const text = sourceText(bytes, file, this.encoding, this.report);
    if (text.trim() === '') fail({ file }, 'the file is empty');
    // XML allows nothing before its declaration, not even a blank line.
    const asXml = (): string => text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
    const json = /^\s*</.test(text) ? readTmx(asXml(), file) : readJson(text, file);
    return isJson(json) ? new TiledNode(json, { file }) : fail({ file }, 'not a file of Tiled');
  }

  /** The file that a field of `node` names, if it is there. */
  open(node: TiledNode, key: string): TiledNode | undefined {
    const path = resolveBeside(node.where.file, node.text(key));
    if (!this.linked.has(path)) {
      const bytes = this.read(path);
      this.linked.set(path, bytes && this.parse(bytes, path));
    }
    return this.linked.get(path);
  }
}

function readJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : lineAt(text, Number(position));
    fail({ file, line }, `the JSON is damaged: ${message.replace(/( in JSON)? at position[^]*|, (\.\.\.)?"[^]*/, '')}`);
  }
}
