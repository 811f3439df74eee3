import { expect, test } from 'vitest';
import { LUA_API } from '../../../../core/lua/library/api/index';
import { lua } from './run';

const entries = LUA_API.flatMap((group) => Object.entries(group.entries));
const claimsOf = (example: string) => [...example.matchAll(/^ *trace\(.*\) -- (.+)$/gm)].map(([, value]) => value);

test.each(entries)('the example of %s logs what its comments say', (_, { example }) => {
  const logged = lua(`trace=print ${example}`);
  const claims = claimsOf(example);
  if (claims.length > 0) expect(logged).toBe(claims.join(' '));
  else expect(logged).not.toBe('');
});
