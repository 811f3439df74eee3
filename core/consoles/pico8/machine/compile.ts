import type { Program } from '../../../cart/cart';
import { CartError } from '../../../cart/problem';
import { Chunk } from '../../../lua/compile/chunk';
import type { Vm } from '../../../lua/runtime/vm';
import { outsideTime } from '../../../machine/history/outside-time';

/** It follows the cart's code as it does on the console, so callbacks may be locals, and may be swapped at any time. */
const GAME_LOOP = `return function(begin, present)
  if (_init) _init()
  if (not (_update60 or _update or _draw)) return
  begin(_update60)
  while true do
    if _update60 then _update60() elseif _update then _update() end
    if (_draw) _draw()
    present()
  end
end`;

/** Its main function gives the game loop. Throws `CartError`. */
export function compile(vm: Vm, program: Program): Chunk {
  const problem = outsideTime(program).problems.find(({ severity }) => severity === 'error');
  if (problem) throw new CartError(problem, problem.message);
  return new Chunk(vm, program.source, { epilogue: GAME_LOOP });
}
