import { format } from 'jsonc-parser';
import { applyEdits } from '../../../cart/edits';
import { lineEndOf } from '../../../cart/text';
import { type Bin, BIN_VERSION } from './bin';
import { toHex } from './hex';
import { objectOf } from './json';
import { bytesOf, PARTS } from './parts';

/** 32 bytes, as Raccoon writes them. */
const ROW = /.{1,64}/g;

/** The file that is being replaced. */
interface Model {
  readonly text: string;
  readonly keys: readonly string[];
}

/** A bin's JSON as Raccoon writes it, or with the order of keys, the indentation and the line ends of `model`. */
export function writeBin({ code, rom, fields }: Bin, model?: Model): string {
  const data = objectOf(PARTS.map((part) => [part.key, JSON.stringify(toHex(bytesOf(rom, part)).match(ROW))]));
  const unknown = fields.get('rom')?.slice(1, -1);
  const values = new Map([
    ...[...fields].filter(([key]) => key !== 'rom'),
    ['version', String(BIN_VERSION)],
    ['code', JSON.stringify(code)],
    ['rom', unknown ? `${data.slice(0, -1)}, ${unknown}}` : data],
  ]);
  const keys = new Set([...(model?.keys ?? []), ...values.keys()]);
  const json = objectOf([...keys].flatMap((key) => (values.has(key) ? [[key, values.get(key) as string]] : [])));

  const text = model?.text ?? '';
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const style = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  // The library's own way to apply its edits copies the whole text for each.
  const spaces = format(json, undefined, style).map(({ offset, length, content }) => ({
    start: offset,
    end: offset + length,
    text: content,
  }));
  return applyEdits(json, spaces) + text.slice(text.trimEnd().length);
}
