import { cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { cartwright, project } from '../server/cli/project';

test("the examples' own tests pass", async () => {
  const examples = resolve('examples');
  // A screen that differs would be left among the examples.
  project({});
  cpSync(examples, '.', { recursive: true });
  const { status, out, errors } = await cartwright('test --timeout 120');
  expect([status, errors]).toEqual([0, []]);
  expect(out).toEqual(expect.arrayContaining(['floe/floe.lua', 'lantern/lantern.p8', '  ok   test_title_waits']));
});
