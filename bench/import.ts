// How soon an import refuses a source that is far too large. docs/speed.md has the method.
import { strToU8, zipSync } from 'fflate';
import { UnreadableFile } from '../core/cart/problem';
import { SourceFile } from '../core/cart/source';
import { CONSOLES, openCartText } from '../core/consoles/registry';
import { planImport } from '../core/import/plan';
import { percentile, report } from './support/figures';

const ROUNDS = 5;
const ROW = 'imp,12\n';
/** In a zip archive: where the last directory entry, and the first file's own header, give the unpacked size. */
const SIZE_AT = { directory: 24, header: 22 };

const target = CONSOLES[0];
const cart = openCartText(
  new SourceFile(`game${target.formats[0].extension}`, target.newCart('game')),
  () => undefined,
);

/** The median, in milliseconds. */
function refusalOf(path: string, bytes: Uint8Array, cause: string): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    try {
      planImport(cart, { path, bytes }, {}, () => undefined);
    } catch (error) {
      if (error instanceof UnreadableFile && error.reason.includes(cause)) return performance.now() - start;
      throw error;
    }
    throw new Error(`${path} was not refused`);
  });
  return percentile(times, 50);
}

function rows(count: number): number {
  return refusalOf('foes.csv', strToU8(`name,hp\n${ROW.repeat(count)}`), 'too many rows');
}

/** One that claims to unpack to a hundred bytes. */
function bomb(megabytes: number): number {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(megabytes << 20) }, { level: 1 }));
  bytes.writeUint32LE(100, SIZE_AT.header);
  bytes.writeUint32LE(100, bytes.lastIndexOf('PK\x01\x02') + SIZE_AT.directory);
  return refusalOf('foes.xlsx', bytes, 'may unpack to at most');
}

const [justOver, million, smallBomb, largeBomb] = [rows(30_001), rows(1_000_000), bomb(33), bomb(330)];
report([
  { name: 'refusing a million rows', value: million, unit: 'ms' },
  { name: 'over refusing 30,001', value: million / justOver, unit: '×', atMost: 5 },
  { name: 'refusing a zip bomb of 330 MB', value: largeBomb, unit: 'ms' },
  { name: 'over refusing one of 33 MB', value: largeBomb / smallBomb, unit: '×', atMost: 2 },
]);
