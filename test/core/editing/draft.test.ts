import { expect, test } from 'vitest';
import { Draft } from '../../../core/editing/draft';
import { diff, type Patch } from '../../../core/editing/patch';

function setUp() {
  const sent: [number, Patch][] = [];
  return { sent, draft: new Draft(new Uint8Array(3), (id, patch) => sent.push([id, patch])) };
}
const outside = (...bytes: number[]) => diff(new Uint8Array(3), Uint8Array.from(bytes));

test('a stroke is one edit, and one that changed nothing is none', () => {
  const { draft, sent } = setUp();
  draft.data.set([1, 0x20]);
  draft.commit();
  draft.commit();
  expect(sent).toEqual([[1, [0, 0x0f01, 1, 0xf020]]]);
});

test("an outside change keeps the edits under way and the stroke being drawn, down to a pixel's neighbour", () => {
  const { draft } = setUp();
  draft.data[0] = 0x01;
  draft.commit();
  draft.data[1] = 0x02;
  draft.documentChanged(outside(0x70, 0x70, 0x70), 0);
  expect([...draft.data]).toEqual([0x71, 0x72, 0x70]);
  draft.rollBack();
  expect([...draft.data]).toEqual([0x71, 0x70, 0x70]);
});

test('an edit that the document refused goes away', () => {
  const { draft } = setUp();
  draft.data[0] = 5;
  draft.commit();
  draft.documentChanged([], 1);
  expect(draft.data[0]).toBe(0);
});
