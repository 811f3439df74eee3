import { expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { codeOf } from '../../../core/code/code-of';
import { openCartText } from '../../../core/consoles/registry';
import { mentionsOf } from '../../../core/editing/mentions';

test('a mention is a number, a name that is set once, or a field that is never assigned', () => {
  const lines = ['sfx(2)', 'jump=2 sfx(jump)', 'cue={hit=2} sfx(cue.hit)', 'p={s=2} p.s+=1 sfx(p.s)', 'spr(2) sfx(3)'];
  const text = `pico-8 cartridge\nversion 42\n__lua__\n${lines.join('\n')}\n`;
  const { console, program } = openCartText(new SourceFile('a.p8', text), () => undefined);
  const found = mentionsOf(codeOf(console, program), { role: 'sfx', item: 2 });
  expect(found.map(({ place, text }) => `${place.line} ${text}`)).toEqual([4, 5, 6].map((n) => `${n} ${lines[n - 4]}`));
});
