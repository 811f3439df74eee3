import { expect, test } from 'vitest';
import { pico8 } from '../../../core/consoles/pico8/console';
import type { Sharer } from '../../../core/editing/shared-memory';
import { Channel } from '../../../core/machine/session/channel';
import { CartStore } from '../../../webviews/ui/editor/cart-store';
import { GuardedStrokes } from '../../../webviews/ui/editor/guarded-strokes';
import type { EditorHost, EditorPage } from '../../../webviews/ui/editor/protocol';

const [SHARED, OWN] = [0x1000, 0x2000];

function open(editor: Sharer, isSharedInUse: boolean, answers: boolean[] = []) {
  const data = new Uint8Array(0x4300);
  data[OWN - 1] = Number(isSharedInUse);
  const [questions, edited]: [string[], number[]] = [[], []];
  const host = new Channel<Pick<EditorHost, 'edit' | 'confirm'>, EditorPage>((message) => page.receive(message), {
    edit: async ({ patch }) => void edited.push(patch[0]),
    confirm: async ({ message }) => answers[questions.push(message) - 1],
  });
  const page: CartStore['host'] = new Channel((message) => host.receive(message), { documentChanged() {}, show() {} });
  const cart = new CartStore(pico8, page, { consoleId: pico8.id, name: 'a.p8', data, damage: [] });
  const strokes = new GuardedStrokes(cart, editor);
  const paint = async (offset: number, value = 7) => {
    strokes.edit((bytes) => (bytes[offset] = value));
    await new Promise(setImmediate);
  };
  return { cart, questions, edited, paint };
}

test('a no drops the stroke, and a yes keeps it and is not asked for again', async () => {
  const { cart, questions, edited, paint } = open('map', true, [false, true]);
  await paint(OWN);
  await paint(SHARED);
  expect([cart.data[SHARED], edited]).toEqual([0, [OWN]]);
  await paint(SHARED + 1);
  await paint(SHARED + 2);
  expect(edited).toEqual([OWN, SHARED + 1, SHARED + 2]);
  expect(questions).toEqual(Array(2).fill('This also changes sprites 128–255.'));
});

test("an editor's own work in empty shared memory raises no question, but the other's does", async () => {
  const { cart, questions, edited, paint } = open('sprite', false, [false]);
  await paint(SHARED);
  await paint(SHARED, 8);
  await paint(SHARED + 1);
  expect([questions, edited.length]).toEqual([[], 3]);
  cart.documentChanged({ patch: [SHARED + 9, 0xff01], answered: 0, damage: [] });
  await paint(SHARED + 2);
  expect(questions).toEqual(['This also changes map rows 32–63.']);
});
