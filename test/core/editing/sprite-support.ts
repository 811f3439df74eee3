import { SourceFile } from '../../../core/cart/source';
import { requireKind } from '../../../core/consoles/registry';
import { Draft } from '../../../core/editing/draft';
import type { Pointer } from '../../../core/editing/gesture';
import { Block, type Box, boxOf, readBlock, writeBlock } from '../../../core/editing/grid';
import type { Patch } from '../../../core/editing/patch';
import { digitsOf } from '../../../core/editing/sprite-clipboard';
import { SpriteDesk } from '../../../core/editing/sprite-desk';
import { SpriteEdits } from '../../../core/editing/sprite-edits';
import { FIRST_SETTINGS, type SpriteSettings } from '../../../core/editing/sprite-settings';
import { at } from './drawings';

const BARE = {
  p8: 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n',
  lua: '-- script: lua\n',
  'rcn.json': '// [raccoon 1]\n',
};

export const box = (x: number, y: number, width = 1, height = 1) => ({ x, y, width, height });

/** Rows of digits, with spaces between the rows. */
export function blockOf(art: string) {
  const rows = art.split(' ');
  return new Block(rows[0].length, rows.length, (x, y) => parseInt(rows[y][x], 32));
}

export const artOf = (block: Block) =>
  digitsOf(block)
    .match(new RegExp(`.{${block.width}}`, 'g'))!
    .join(' ');

/** The sprite editor on an empty cart, with sprite 0 selected, and without its page. */
export function openDesk(extension: keyof typeof BARE, settings: Partial<SpriteSettings> = {}, sections = '') {
  const { console } = requireKind(`game.${extension}`);
  const text = BARE[extension] + sections;
  const steps: Patch[] = [];
  const data = console.editing.dataOf(console.parse(new SourceFile(`game.${extension}`, text)));
  const draft = new Draft(data, (_, patch) => steps.push(patch));
  const start = { ...FIRST_SETTINGS, cells: box(0, 0), strip: box(0, 0), ...settings };
  const desk = new SpriteDesk(console.editing, draft.data, start, () => {});
  const edits = new SpriteEdits(desk, {
    preview: (change) => change(),
    commit: () => draft.commit(),
    rollBack: () => draft.rollBack(),
  });
  return {
    desk,
    edits,
    steps,
    /** The lines that the edits so far put in the cart's text. */
    lines: () =>
      console.editing
        .editsFor(text, draft.data)
        .flatMap((edit) => edit.text.split('\n'))
        .filter(Boolean),
    art: (within: Box) => artOf(readBlock(desk.grid, within)),
    put(art: string, x = 0, y = 0) {
      writeBlock(desk.grid, blockOf(art), { x, y });
      draft.commit();
      steps.length = 0;
    },
    drag(path: number[][], keys: Partial<Pointer> = {}, visible = boxOf(desk.grid)) {
      const [first, ...rest] = path.map(([x, y]) => at(x, y, keys));
      const gesture = edits.press(first, visible);
      for (const pointer of rest) gesture.move?.(pointer);
      gesture.end?.(rest.at(-1) ?? first);
    },
  };
}
