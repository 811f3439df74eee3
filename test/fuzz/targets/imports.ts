import { ok } from 'node:assert';
import { gzipSync, zlibSync } from 'fflate';
import { encodeText } from '../../../core/cart/text';
import { checkProgram } from '../../../core/check/check-program';
import { csvLayer, FORMS, Game, tmx, workbookParts, zip } from '../../core/import/support';
import { mutateBytes, mutateJson, mutateText, mutateTextFile } from '../mutate';
import type { Random } from '../random';
import type { Sample, Target } from '../target';

const WORDS = [
  ...'int float string bool json array array.int int? int+ string* ref:foes array.ref:foes ignore'.split(' '),
  ...'dictionary dictionary* mappedList keyvalue id a.b a[0] a.__proto__ sep=; 1,5 ]] --'.split(' '),
  ...'base64 zlib gzip zstd csv infinite group chunk object class XFD1048576 &#0; &amp; <![CDATA[ <!--'.split(' '),
];
const FOES = [
  ['id', 'name', 'stats.hp', 'speed', 'boss', 'drops', 'more'],
  ['string', 'string', 'int', 'float', 'bool', 'array.int', 'json'],
  ['bat', 'Bat, "small"', 3, 1.5, false, '[1,2]', '{"a":[1,{"b":null}]}'],
  ['imp', 'Imp\nking', 40, -0.25, true, '[]', '"x"'],
];
const BOOK = workbookParts({
  meta: [
    ['name', 'format', 'key'],
    ['foes', 'dictionary', 'id'],
    ['caves', 'mappedList', 'room'],
    ['tuning', 'keyvalue'],
  ],
  foes: FOES,
  caves: [
    ['room', 'foe', 'day'],
    ['int', 'ref:foes', 'string'],
    [1, 'bat', { xml: ' s="1"><v>45000</v>' }],
  ],
  tuning: [
    ['key', 'type', 'value'],
    ['jump.height', 'int', 4],
  ],
});
const IDS = [1, 2, 0, 17, 0x80000003, 3];
const RAW = new Uint8Array(Uint32Array.from(IDS).buffer);
const OBJECTS = `<group name="g" offsetx="8"><objectgroup name="things">
<object id="1" name="door" type="exit" x="8" y="4" width="8" height="8"><properties>
<property name="to" type="object" value="2"/><property name="n" type="int" value="3"/>
<property name="c" type="class"><properties><property name="on" type="bool" value="true"/></properties></property>
</properties></object><object id="2" gid="3" x="1" y="9"/><object id="3" x="0" y="0"><polygon points="0,0 4,5 -1,2"/></object>
</objectgroup></group>`;
const TMJ = {
  ...{ type: 'map', orientation: 'orthogonal', width: 3, height: 2, tilewidth: 8, tileheight: 8, infinite: false },
  tilesets: [{ firstgid: 1, columns: 16, tilecount: 256, tiles: [{ id: 2, properties: [{ name: 'a', value: 1 }] }] }],
  layers: [
    { type: 'tilelayer', name: 'a', width: 3, height: 2, data: IDS },
    { type: 'tilelayer', name: 'b', chunks: [{ x: 0, y: 0, width: 3, height: 2, data: IDS }] },
    {
      type: 'group',
      layers: [
        {
          type: 'objectgroup',
          name: 'o',
          objects: [
            { id: 1, x: 1, y: 2, polyline: [{ x: 0, y: 1 }], properties: [{ name: 'p', type: 'float', value: 0.5 }] },
          ],
        },
      ],
    },
  ],
};

function csv(random: Random): Sample {
  const rows = random.oneIn(3) ? FOES.toSpliced(1, 1) : FOES;
  const quoted = (cell: unknown) => (/^[\w.-]*$/.test(`${cell}`) ? cell : `"${`${cell}`.replaceAll('"', '""')}"`);
  const separator = random.pick([',', ';', '\t']);
  const text = rows.map((row) => row.map(quoted).join(separator)).join('\r\n');
  return { name: 'data.csv', bytes: mutateTextFile(random, encodeText(text), WORDS) };
}

function xlsx(random: Random): Sample {
  if (random.oneIn(4)) return { name: 'data.xlsx', bytes: mutateBytes(random, zip(BOOK)) };
  const part = random.pick(Object.keys(BOOK));
  const inCells = (xml: string) =>
    xml.replace(/(?<=<[tv]>)[^<]*/g, (cell) => (random.oneIn(20) ? mutateText(random, cell, WORDS) : cell));
  const changed = random.oneIn(2) ? inCells(BOOK[part]) : mutateText(random, BOOK[part], WORDS);
  return { name: 'data.xlsx', bytes: zip({ ...BOOK, [part]: changed }) };
}

function tiledXml(random: Random): Sample {
  const [compression, packed] = random.pick(
    Object.entries({ '': RAW, zlib: zlibSync(RAW), gzip: gzipSync(RAW, { mtime: 0 }) }),
  );
  const data = Buffer.from(random.oneIn(4) ? mutateBytes(random, packed) : packed).toString('base64');
  const layer = `<layer name="b"><data encoding="base64" compression="${compression}">${data}</data></layer>`;
  const xml = tmx(3, 2, csvLayer(IDS) + layer + OBJECTS);
  const inValues = () =>
    xml.replace(/(?<==")[^"]*/g, (value) => (random.oneIn(25) ? mutateText(random, value, WORDS) : value));
  return {
    name: 'level.tmx',
    bytes: random.oneIn(2) ? encodeText(inValues()) : mutateTextFile(random, encodeText(xml), WORDS),
  };
}

function tiledJson(random: Random): Sample {
  const bytes = encodeText(JSON.stringify(mutateJson(random, TMJ)) ?? '');
  return { name: 'level.tmj', bytes: random.oneIn(3) ? mutateTextFile(random, bytes, WORDS) : bytes };
}

export const imports: Target = {
  quick: 150,

  make: (random) => random.pick([csv, xlsx, tiledXml, tiledJson])(random),

  run({ name, bytes }) {
    const { path, options } = FORMS[bytes.length % FORMS.length];
    const game = new Game(path);
    game.import(name, bytes, options);
    const { console, program } = game.open();
    const broken = checkProgram(console, program, { measures: {} }).find(({ severity }) => severity === 'error');
    ok(!broken, `the import wrote code that does not parse: ${broken?.message}`);
  },
};
