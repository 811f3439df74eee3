import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate, { type IGrammar } from 'vscode-textmate';
import { contributes } from '../../package.json';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
const grammars: Record<string, IGrammar> = {};

/** Stands in for the editor's own, with the scopes that ours rely on. */
const JAVASCRIPT = {
  scopeName: 'source.js',
  patterns: [
    { name: 'comment.line', match: '//.*' },
    { name: 'string.template', begin: '`', end: '`' },
    {
      name: 'meta.function-call.js',
      begin: '(?=[\\w.]+\\()',
      end: '(?=\\()',
      patterns: [{ name: 'entity.name.function', match: '\\w+' }],
    },
  ],
};

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) =>
      scope === 'source.js'
        ? JAVASCRIPT
        : readJson(contributes.grammars.find(({ scopeName }) => scopeName === scope)!.path),
  });
  for (const id of ['pico8', 'tic80', 'tic80-js', 'raccoon'])
    grammars[id] = (await registry.loadGrammar(`source.${id}`))!;
});

/** The innermost scope of the one token that spans exactly the text between « and ». */
function scopeOf(marked: string, id = 'pico8') {
  let state = textmate.INITIAL;
  for (const line of marked.split('\n')) {
    const { tokens, ruleStack } = grammars[id].tokenizeLine(line.replace(/[«»]/g, ''), state);
    state = ruleStack;
    if (!line.includes('«')) continue;
    const end = (index: number) => Math.min(index, line.length - 2);
    const token = tokens.find(
      (each) => each.startIndex === line.indexOf('«') && end(each.endIndex) === line.indexOf('»') - 1,
    );
    return token?.scopes.at(-1)!.replace(/\.(pico8|tic80|tic80-js|raccoon)$/, '');
  }
}

describe('code', () => {
  test.each([
    ['«spr»(1)', 'support.function'],
    ['«sprite»(1)', 'entity.name.function'],
    ['x=«myspr»', 'variable.other'],
    ['x=«spr♥»', 'variable.other'],
    ['a.«spr»(1)', 'entity.name.function.member'],
    ['x=a.«map»', 'variable.other.property'],
    ['x="a"..«tostr»(1)', 'support.function'],
    ['function «_draw»()', 'entity.name.function'],
    ['function a:b(x,«map»)', 'variable.parameter'],
    ['function f(x)«cls»()end', 'support.function'],
    ['«?»"hi"', 'support.function.print-shorthand'],
    ['if(x==1)y=2«else» y=3', 'keyword.control'],
    ['x=«1»e=2', 'constant.numeric.decimal'],
    ['x=«1»..2', 'constant.numeric.decimal'],
    ['x=«0x5f.8»', 'constant.numeric.hex'],
    ['x=«0b.01»', 'constant.numeric.binary'],
    ['btn(«⬅️»)', 'constant.language.glyph'],
    ['btn(«🅾️»)', 'constant.language.glyph'],
    ['x=«@»1', 'keyword.operator.peek'],
    ['x=«%»1', 'keyword.operator.peek'],
    ['x=a«%»1', 'keyword.operator.arithmetic'],
    ['x=a«\\»1', 'keyword.operator.arithmetic'],
    ['x=a«!=»1', 'keyword.operator.comparison'],
    ['x=1 «// cls()»', 'comment.line.double-slash'],
    ['--[[\n«cls()»\n]]', 'comment.block'],
    ['?"«\\^w»wide"', 'constant.character.escape.p8scii'],
    ['?"«\\f7»7"', 'constant.character.escape.p8scii'],
    ['?"«\\^:447cb67c3e7f0106»"', 'constant.character.escape.p8scii'],
    ['?"«\\014»"', 'constant.character.escape'],
    ['?"\\^" «cls»()', 'support.function'],
    ['?"«\\q»"', 'invalid.illegal.escape'],
    ['x="unfinished\n«cls»()', 'support.function'],
    ['x="a\\\n«b»"', 'string.quoted.double'],
    ['x="a\\z\n«b»"', 'string.quoted.double'],
    ['::«top»::', 'entity.name.label'],
    ['«-->8»', 'markup.heading.tab'],
    ['#INCLUDE «my lib.p8»:1', 'string.unquoted.path'],
  ])('%s', (code, scope) => expect(scopeOf(`__lua__\n${code}`)).toBe(scope));

  test.each('+ - * / \\ % ^ .. | & ^^ << >> >>> <<> >><'.split(' '))(
    '%s and its assignment are one token each',
    (operator) => {
      expect(scopeOf(`__lua__\nx=a«${operator}»b`)).toMatch(/^keyword\.operator/);
      expect(scopeOf(`__lua__\nx«${operator}=»b`)).toBe('keyword.operator.assignment.compound');
    },
  );
});

test.each([
  ['__lua__\nx=[[unfinished\n«__gfx__»', 'markup.heading.section'],
  ['__gfx__\n00«a7»00', 'variable.other.pixels'],
  ['__gfx__\n00«z»', 'invalid.illegal.data'],
  ['__map__\n00«10»00', 'variable.other.byte'],
  ['__sfx__\n00100000«18»050', 'variable.other.pitch'],
  ['__music__\n01 «02»424344', 'constant.numeric.sfx'],
  ['__meta:my notes__\n«if cls»', 'string.unquoted.data'],
  ['«cls»() -- a file without a header', 'support.function'],
])('%j', (text, scope) => expect(scopeOf(text)).toBe(scope));

test('only a line that opens a block indents the next', () => {
  const { indentationRules } = readJson('syntaxes/lua.language-configuration.json');
  const indents = (line: string) => new RegExp(indentationRules.increaseIndentPattern).test(line);
  const opening = ['function a.b(c)', 'if a then -- why', 'for i=1,2 do', 'else', 'a={'];
  const closed = ['if (a) b()', 'if a then b() end', '-- to do', 'f=function() end', 'x=undo'];
  expect([...opening, ...closed].filter(indents)).toEqual(opening);
});

test.each([
  ['«ttri»(1)', 'support.function'],
  ['x=«math.floor»(1)', 'support.function'],
  ['«rectfill»(1)', 'entity.name.function'],
  ['x=7«//»2', 'keyword.operator.arithmetic'],
  ['x=«1e-3»', 'constant.numeric.decimal'],
  ['x=a..«tostring»(1)', 'support.function'],
  ['x="«\\u{e9}»"', 'constant.character.escape'],
  ['-- «script»: lua', 'storage.type.tag'],
  ['«-- <MAP1>»', 'markup.heading.section'],
  ['-- <MAP>\n-- 001:«0000»12', 'comment.blank'],
  ['// <MAP>\n// 001:00«1020»00', 'variable.other.byte'],
  ['-- <MAP>\n-- 001:00«z»', 'invalid.illegal.data'],
  ['-- <TODO>\n«if» x then', 'keyword.control'],
])('TIC-80: %j is %s', (marked, scope) => expect(scopeOf(marked, 'tic80')).toBe(scope));

test.each([
  ['tic80-js', '«spr»(1)', 'support.function'],
  ['tic80-js', 'a.«map»(f)', 'entity.name.function'],
  ['tic80-js', '// «script»: js', 'storage.type.tag'],
  ['tic80-js', '`unfinished\n«// <TILES>»', 'markup.heading.section'],
  ['tic80-js', '// <TILES>\n// 001:00«77»00', 'variable.other.byte'],
  ['raccoon', '«p»(1,2,3)', 'support.function'],
  ['raccoon', '«// [sprites]»', 'comment.line'],
  ['raccoon', '// [raccoon 1]\n// «"display_name"»: "a"', 'storage.type.tag'],
  ['raccoon', '// [raccoon 1]\n\n«// [sprites]» y', 'markup.heading.section'],
  ['raccoon', '// [raccoon 1]\n// [map]\n// 01: 00«77»00', 'variable.other.byte'],
])('%s: %s', (id, code, scope) => expect(scopeOf(code, id)).toBe(scope));
