// Apart from the registry, so that what only reads or edits carts loads no compiler, engine or drawing code.
import type { Program } from '../cart/cart';
import type { Machine, MachineOptions } from '../machine/machine';
import type { Console } from './console';
import * as pico8 from './pico8/machine/machine';
import * as raccoon from './raccoon/machine/machine';
import * as tic80 from './tic80/machine/machine';
import { createScript } from './tic80/machine/scripts';

/** By `Console.id`. */
const MACHINES: Readonly<Record<string, (program: Program, options: MachineOptions) => Machine>> = {
  pico8: pico8.createMachine,
  tic80: (program, options) => tic80.createMachine(program, options, createScript),
  raccoon: raccoon.createMachine,
};

/** Throws `CartError` if the program does not compile. */
export function createMachine({ id }: Console, program: Program, options: MachineOptions): Machine {
  return MACHINES[id](program, options);
}
