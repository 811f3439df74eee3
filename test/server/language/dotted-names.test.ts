import { expect, test } from 'vitest';
import { CompletionItemKind, type MarkupContent } from 'vscode-languageserver';
import { Source, SourceFile } from '../../../core/cart/source';
import { pico8 } from '../../../core/consoles/pico8/console';
import { TIC80_DIALECT } from '../../../core/consoles/tic80/dialect';
import { LUA_API } from '../../../core/lua/library/api/index';
import { Analysis } from '../../../server/language/analysis';
import { completion, memberCompletion } from '../../../server/language/features/completion';
import { hover } from '../../../server/language/features/hover';

const withLibraries = { ...pico8, dialect: TIC80_DIALECT, api: LUA_API };

/** For one line of code. */
function cursorIn(marked: string) {
  const [path, offset] = ['/a.lua', marked.indexOf('‸')];
  const analysis = new Analysis(withLibraries, Source.of(new SourceFile(path, marked.replace('‸', ''))));
  return { analysis, path, offset, position: { line: 0, character: offset } };
}

const labels = (marked: string) => completion(cursorIn(marked)).map(({ label }) => label);

test.each(['x=math.fl‸oor(1)', 'x=ma‸th.floor(1)'])('hover describes the member in %s', (code) => {
  const { contents, range } = hover(cursorIn(code))!;
  expect((contents as MarkupContent).value).toContain('math.floor(x)');
  expect([range!.start.character, range!.end.character]).toEqual([2, 12]);
});

test('hover tells a member from the global of its name', () => {
  expect((hover(cursorIn('x=math.ty‸pe(1)'))!.contents as MarkupContent).value).toContain('math.type(');
});

test.each(['local math x=math.fl‸oor', 'x=a.math.fl‸oor', 'x=math.no‸pe'])('hover says nothing in %s', (code) => {
  expect(hover(cursorIn(code))).toBeUndefined();
});

test.each(['math.‸', 'x=math.‸', 'x=math.fl‸', 'function f() math.‸ end', 'f(1,math.‸)', 'if math.‸'])(
  'completion offers the members in %s',
  (code) => {
    expect(labels(code)).toEqual(expect.arrayContaining(['floor', 'pi']));
    expect(labels(code)).not.toContain('pairs');
  },
);

test.each(['local math x=math.‸', 'x=a.math.‸', 'x=math:‸', 'x=hero.‸'])('completion offers nothing in %s', (code) => {
  expect(labels(code)).toEqual([]);
});

test('a library is offered once, without its members', () => {
  const items = completion(cursorIn('x=ma‸')).filter(({ label }) => /math|floor/.test(label));
  expect(items).toEqual([{ label: 'math', kind: CompletionItemKind.Module }]);
});

test('typing a dot brings up members, but not as part of `..`', () => {
  expect(memberCompletion(cursorIn('x=table.‸')).map(({ label }) => label)).toContain('insert');
  expect(memberCompletion(cursorIn('x=table..‸'))).toEqual([]);
});
