import { runInNewContext } from 'node:vm';
import { strToU8, zipSync } from 'fflate';
import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import { createMachine } from '../../../core/consoles/machines';
import { openCartText } from '../../../core/consoles/registry';
import { readBlock } from '../../../core/editing/grid';
import type { ImportOptions } from '../../../core/import/options';
import { planImport } from '../../../core/import/plan';
import { NO_INPUT } from '../../../core/machine/input';
import { MemoryHost } from '../../../core/machine/memory-host';

type Content = string | Uint8Array;
const bytesOf = (content: Content) => (typeof content === 'string' ? strToU8(content) : content);

const BLANK: Record<string, string> = {
  'game.p8': 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n-- game\n-- by us\nx=1\n',
  'game.lua': '-- title: game\n-- script: lua\n\nx=1\nfunction TIC() end\n',
  'game.js': '// title: game\n// script: js\n\nx=1\nfunction TIC() {}\n',
};

/** Writes any value as JSON, with a string as its bytes and a table as its pairs. */
const SHOW = `
local function show(value)
 local text=""
 if type(value)=="string" then
  for i=1,#value do text=text..byte(value,i).." " end
  return '"'..text..'"'
 elseif type(value)=="table" then
  for key,item in pairs(value) do text=text..",["..show(key)..","..show(item).."]" end
  return "[0"..text.."]"
 end
 return value==nil and "null" or tostring(value)
end
`;

/** A cart's text, which imports change. */
export class Game {
  files: Record<string, Content> = {};

  constructor(
    readonly path = 'game.p8',
    public text = BLANK[path],
  ) {}

  private read = (path: string) => (path in this.files ? bytesOf(this.files[path]) : undefined);

  open(text = this.text) {
    return openCartText(new SourceFile(this.path, text), this.read);
  }

  plan(path: string, content: Content, options: ImportOptions = {}) {
    return planImport(this.open(), { path, bytes: bytesOf(content) }, options, this.read);
  }

  import(path: string, content: Content, options: ImportOptions = {}) {
    const plan = this.plan(path, content, options);
    this.text = applyEdits(this.text, plan.edits);
    return {
      ...plan,
      warnings: plan.warnings.map(({ message }) => message),
      risks: plan.risks.map(({ message }) => message),
    };
  }

  /** Runs the cart, and gives an expression's value where its own code starts. A Lua table with keys 1 to N is an array. */
  value(expression: string) {
    if (this.path.endsWith('.js')) return JSON.parse(runInNewContext(`${this.text}\nJSON.stringify(${expression})`));
    const [byte, say] = this.path.endsWith('.p8') ? ['ord', 'printh'] : ['string.byte', 'trace'];
    const { console, program } = this.open(
      this.text.replace(/^x=1/m, () => `local byte=${byte}${SHOW}${say}(show(${expression}))`),
    );
    const host = new MemoryHost();
    const machine = createMachine(console, program, { host, seed: 0 });
    for (let frame = 0; host.lines.length === 0 && frame < 600; frame++) {
      const result = machine.run(NO_INPUT);
      if (result.kind === 'error') throw result.error;
    }
    const revive = (shown) => {
      if (typeof shown === 'string')
        return console.dialect.fromBytes(String.fromCharCode(...(shown.match(/\d+/g) ?? []).map(Number)));
      if (!Array.isArray(shown)) return shown;
      const entries = shown.slice(1).map((pair) => pair.map(revive));
      const isList = entries.every(([key]) => Number.isInteger(key) && key >= 1 && key <= entries.length);
      return isList ? entries.sort(([a], [b]) => a - b).map(([, item]) => item) : Object.fromEntries(entries);
    };
    return revive(JSON.parse(host.lines[0]));
  }

  /** Rows of the map's cells, or of the sheet's pixels. */
  area(surface: 'map' | 'sprites', [x, y, width, height]: number[], bank = 0) {
    const { console, program } = this.open();
    const { map, sprites, dataOf } = console.editing;
    const data = dataOf(program.cart);
    const { values } = readBlock(surface === 'map' ? map.gridOf(data, bank) : sprites.sheetOf(data, bank), {
      x,
      y,
      width,
      height,
    });
    return Array.from({ length: height }, (_, row) => [...values.subarray(row * width, (row + 1) * width)]);
  }
}

/** Every way that a table is written. */
export const FORMS = [
  { title: 'PICO-8', path: 'game.p8', options: {} },
  { title: 'PICO-8, packed', path: 'game.p8', options: { pack: true } },
  { title: 'TIC-80 Lua', path: 'game.lua', options: {} },
  { title: 'TIC-80 JavaScript', path: 'game.js', options: {} },
];

/** The table `d` that a source gives a TIC-80 cart. */
export function tableOf(content: Content, options: ImportOptions = {}, path = 'd.csv') {
  const game = new Game('game.lua');
  game.import(path, content, options);
  return game.value('d');
}

/** `{ xml }` is what follows `<c r="A1"`. */
type SheetCell = string | number | boolean | null | { xml: string };

const escapeXml = (text: string) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The parts of a workbook. Style 1 is a date. A sheet whose name starts with `~` is hidden. */
export function workbookParts(sheets: Record<string, SheetCell[][]>) {
  const strings: string[] = [];
  const cell = (value: SheetCell) => {
    if (typeof value === 'string') return ` t="s"><v>${strings.push(value) - 1}</v>`;
    if (typeof value === 'boolean') return ` t="b"><v>${Number(value)}</v>`;
    return typeof value === 'number' ? `><v>${value}</v>` : (value?.xml ?? '>');
  };
  const row = (cells: SheetCell[], y: number) =>
    `<row r="${y + 1}">${cells.map((value, x) => `<c r="${String.fromCharCode(65 + x)}${y + 1}"${cell(value)}</c>`).join('')}</row>`;
  const names = Object.keys(sheets);
  const entry = (name: string, i: number) =>
    `<sheet name="${escapeXml(name)}" r:id="link${i}"${name.startsWith('~') ? ' state="hidden"' : ''}/>`;
  // The parts are numbered against the order of the sheets, as after a person has dragged the tabs about.
  const part = (i: number) => `worksheets/sheet${names.length - i}.xml`;
  return {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${names.map(entry).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="link${i}" Target="${part(i)}"/>`).join('')}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/${part(i)}`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join('')}</sst>`,
  };
}

export const zip = (parts: Record<string, Content>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, content]) => [name, bytesOf(content)])), { level: 1 });

export const workbook = (sheets: Record<string, SheetCell[][]>) => zip(workbookParts(sheets));

export function tmx(width: number, height: number, body: string, attributes = '') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="${width}" height="${height}" tilewidth="8" tileheight="8" ${attributes}>
${body.includes('<tileset') ? '' : '<tileset firstgid="1" source="tiles.tsx"/>'}
${body}
</map>`;
}

export const csvLayer = (ids: (number | string)[], attributes = 'name="ground"') =>
  `<layer ${attributes}><data encoding="csv">\n${ids.join(',')}\n</data></layer>`;
