import { describe, expect, test } from 'vitest';
import { Game, tableOf, workbook, workbookParts, zip } from './support';

const CLEAN = 'name,pace,note\nZoë,1.5,"it’s 5 €, or so"\nimp,2,\n';
const TABLE = [
  { name: 'Zoë', pace: 1.5, note: 'it’s 5 €, or so' },
  { name: 'imp', pace: 2 },
];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin = (text: string) => Buffer.from(text, 'latin1');

test.each(
  Object.entries({
    clean: CLEAN,
    'byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'UTF-16 without a mark': utf16(CLEAN),
    'UTF-16, big end first': utf16(`\ufeff${CLEAN}`).swap16(),
    'Windows-1252': latin(CLEAN.replace('’', '\x92').replace('€', '\x80')),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'no last line end': CLEAN.trimEnd(),
    'semicolons and decimal commas': 'name;pace;note\nZoë;1,5;it’s 5 €, or so\nimp;2;\n',
    tabs: 'name\tpace\tnote\nZoë\t1.5\tit’s 5 €, or so\nimp\t2\n',
    'sep=': 'sep=|\nname|pace|note\nZoë|1.5|it’s 5 €, or so\nimp|2|\n',
    title: `Our foes\n${CLEAN}`,
    'padded title and subtitle': `Our foes,,\nSaved:,today,\n,,\n${CLEAN}`,
    'empty rows': `\n\n${CLEAN.replaceAll('\n', '\n,,\n\n')}`,
    'empty columns': CLEAN.replace(/^(?=.)/gm, ',').replaceAll('\n', ',,\n'),
    'repeated header': CLEAN.replace('imp', 'name,pace,note\nimp'),
    spaces: 'name, pace, note\n Zoë , 1.5 , "it’s 5 €, or so" \nimp, 2,\n',
    'title above types': `Our foes\n\n${CLEAN.replace('\n', '\nstring,float,string?\n')}`,
  }),
)('a CSV file gives the same table with: %s', (_, content) => {
  expect(tableOf(content)).toEqual(TABLE);
});

describe('code pages', () => {
  const cyrillic = latin('name\nok\n\xea\xee\xf2\n');

  test('the Western one is taken with a warning', () => {
    expect(new Game('game.lua').import('d.csv', latin('name\ncaf\xe9\n')).warnings).toEqual([
      'not UTF-8, so read as windows-1252; if "café" is wrong, save it as UTF-8 or give --encoding',
    ]);
  });

  test('another must be named', () => {
    expect(() => tableOf(cyrillic)).toThrow(/^d.csv:3: the byte 0xea is not UTF-8.*--encoding/);
    expect(() => tableOf(latin('name\ncaf\x8e\n'))).toThrow('the byte 0x8e');
    expect(tableOf(cyrillic, { encoding: 'windows-1251' })).toEqual([{ name: 'ok' }, { name: 'кот' }]);
    expect(() => tableOf(cyrillic, { encoding: 'klingon' })).toThrow('no encoding is called "klingon"');
  });
});

describe('numbers', () => {
  const column = (content, options = {}) => tableOf(content, options).map(({ n }) => n);

  test.each([
    ['a;n\nx;1,125\n', [1.125]],
    ['a;n\nx;1.234\ny;2,5\nz;1.234,5\n', [1234, 2.5, 1234.5]],
    ['a,n\nx,1.125\n', [1.125]],
    ['a,n\nx,"1,234"\ny,2.5\n', [1234, 2.5]],
    ['a,n\nx,1\u00a0234\ny,−2\nz,+.5\n', [1234, -2, 0.5]],
    ['a,n\nstring,float\nx,"1,5"\n', [1.5]],
    ['n\n1,5\n2,25\n', [1.5, 2.25]],
    ['n\n１．５\n－２\n', [1.5, -2]],
    ['n\nhello; you\nbye\nagain\n', ['hello; you', 'bye', 'again']],
  ])('%j', (content, numbers) => expect(column(content)).toEqual(numbers));

  test.each([
    ['a,n\nx,"1,234"\n', 1234, 1.234],
    ['a;n\nx;1.234\n', 1.234, 1234],
    ['a,n\nx,"1,5"\n', '1,5', 1.5],
  ])('%j must be settled', (content, point, comma) => {
    expect(() => column(content)).toThrow(/^d.csv:2: cell B2 \(n\): .*give --decimal point or --decimal comma$/);
    expect([column(content, { decimal: 'point' }), column(content, { decimal: 'comma' })]).toEqual([[point], [comma]]);
  });

  test('a slip that turns a column into text is named', () => {
    const { warnings } = new Game().import('d.csv', 'a,n\nx,10\ny,1O\nz,12\n');
    expect(warnings).toEqual(['cell B3 (n): "1O" is not a number, so its whole column is imported as text']);
  });
});

test.each([
  ['', 'd.csv: there is nothing in it to import'],
  ['a,b\n"one\ntwo",1\n"open,2\n', 'd.csv:4: a quote is not closed'],
  ['a,b\nint,int\n\n1,2\n"3\n",x\n', 'd.csv:5: cell B5 (b): "x" is not a whole number'],
  ['a,b\n1,2\n3,4,5\n', 'd.csv:3: cell C3: "5" is beyond the last column'],
  ['1,2\n3,4\n', 'd.csv:1: this row holds numbers'],
  ['a,,\n1,2,3\n4,5,6\n', 'd.csv:2: the header could be row 1 or row 2'],
  ['Saved:,today,\na,b,c\n1,2,3\n', 'd.csv:1: the header could be row 1 or row 2'],
  ['a\0\0\0b', 'd.csv: not text'],
])('%j is refused', (content, message) => {
  expect(() => tableOf(content)).toThrow(message);
});

test('--header settles the header, and a column without a name is left out', () => {
  const game = new Game();
  expect(game.import('d.csv', 'a,,\n1,2,3\n', { header: 1 }).warnings).toEqual([
    'cell B2: left out, since its column has no name (and 1 more like it)',
  ]);
  expect(game.value('d')).toEqual([{ a: 1 }]);
});

test('a row of totals is pointed out', () => {
  const { warnings } = new Game().import('d.csv', 'a,n\nx,1\ny,2\nTotal,3\n');
  expect(warnings).toEqual(['this row looks like a total, and is imported like the others']);
});

describe('workbooks', () => {
  test('a sheet of notes does not change what the table is called', () => {
    const book = workbook({ Front: [['Our game']], Sheet1: [['a'], [1]], Notes: [['To do'], ['More foes']] });
    expect(tableOf(book, {}, 'd.xlsx')).toEqual([{ a: 1 }]);
  });

  test('cells of every kind', () => {
    const cells = [
      { xml: ' t="inlineStr"><is><r><t>bo</t></r><r><t>ld_x000D_\nx</t></r><rPh><t>guide</t></rPh></is>' },
      { xml: ' t="str"><f>A1</f><v>made</v>' },
      { xml: '><f>0.1+0.2</f><v>0.30000000000000004</v>' },
      { xml: ' s="1"><v>45293.5</v>' },
      '12',
    ];
    expect(tableOf(workbook({ s: [['Title'], [], [...'abcde'], cells] }), {}, 'd.xlsx')).toEqual([
      { a: 'bold\nx', b: 'made', c: 0.3, d: '2024-01-02 12:00:00', e: 12 },
    ]);
  });

  test('prefixes, and cells that do not give their place', () => {
    const rows =
      '<x:row><x:c t="str"><x:v>a</x:v></x:c><x:c t="str"><x:v>b</x:v></x:c></x:row><x:row><x:c/><x:c><x:v>2</x:v></x:c></x:row>';
    const sheet = `<x:worksheet xmlns:x="x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`;
    expect(tableOf(zip({ ...workbookParts({ s: [] }), 'xl/worksheets/sheet1.xml': sheet }), {}, 'd.xlsx')).toEqual([
      { b: 2 },
    ]);
  });

  test.each([
    [workbook({ s: [['a'], [1]] }).subarray(0, 300), 'the workbook is truncated or damaged'],
    [zip({ 'content.xml': '<a/>' }), 'not an Excel workbook'],
    [latin('\xd0\xcf\x11\xe0....'), 'it has a password, or is an old .xls file'],
    [zip({ 'xl/workbook.xml': '<workbook>' }), 'xl/workbook.xml: the XML is damaged'],
    [new Uint8Array(), 'the file is empty'],
  ])('a bad one is refused: %#', (bytes, message) => {
    expect(() => tableOf(bytes, {}, 'd.xlsx')).toThrow(`d.xlsx: ${message}`);
  });
});

describe('limits', () => {
  test('rows, columns, size and depth', () => {
    expect(() => tableOf(`a,b\n${'1,2\n'.repeat(1e6)}`)).toThrow(
      'd.csv:30001: too many rows: an import takes at most 30,000',
    );
    expect(() => tableOf('a,'.repeat(2000))).toThrow('too many columns: an import takes at most 1,000');
    expect(() => tableOf(new Uint8Array(17 << 20))).toThrow('too large: an import takes a file of at most 16 MB');
    expect(() => tableOf(`a\njson\n${'['.repeat(5000)}${']'.repeat(5000)}`)).toThrow('cell A3 (a): nested too deeply');
  });

  test('defaults count as cells', () => {
    const names = Array.from({ length: 500 }, (_, index) => `c${index}`);
    expect(() => tableOf(`${names}\n${names.map(() => 'int')}\n${'1\n'.repeat(600)}`)).toThrow('too many cells');
  });

  test('a zip bomb, whatever size it claims', () => {
    const bomb = Buffer.from(zip({ 'xl/workbook.xml': new Uint8Array(33 << 20) }));
    const message = 'a workbook may unpack to at most 32 MB';
    expect(() => tableOf(bomb, {}, 'd.xlsx')).toThrow(message);
    bomb.writeUint32LE(100, 22);
    bomb.writeUint32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(() => tableOf(bomb, {}, 'd.xlsx')).toThrow(message);
  });
});
