import { expect, test } from 'vitest';
import { describeBudgets } from '../../../extension/language/budget-text';

const describeUse = (tokens: number, bytes?: number) =>
  describeBudgets({
    cart: 'a.p8',
    budgets: [
      { id: 'tokens', label: 'tokens', limit: 100, stopsRunning: true, used: tokens },
      { id: 'compressed', label: 'bytes', limit: 50, stopsRunning: false, used: bytes },
    ],
  });

test('a cart at its limit is fine, and a figure may be pending', () => {
  expect(describeUse(100)).toEqual({
    text: '100/100 tokens · …/50 bytes',
    tooltip: 'Code size of a.p8\ntokens: 100% used, 0 left\nbytes: being measured',
    level: undefined,
  });
});

test('a limit that stops the cart is an error; one that stops its export, a warning', () => {
  expect(describeUse(101, 51).level).toBe('error');
  expect(describeUse(1, 51)).toMatchObject({
    level: 'warning',
    text: '1/100 tokens · $(warning) 51/50 bytes',
    tooltip: expect.stringContaining('1 over; the console will not export'),
  });
});

test('a selection of code comes first', () => {
  const report = { cart: 'a.p8', budgets: [{ id: 'tokens', label: 'tokens', limit: 9, stopsRunning: true, used: 5 }] };
  expect(describeBudgets(report, [{ id: 'tokens', used: 2 }]).text).toBe('2 tokens selected · 5/9 tokens');
  expect(describeBudgets(report, [{ id: 'tokens', used: 0 }]).text).toBe('5/9 tokens');
});
