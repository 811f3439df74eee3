import type { Program } from '../../../core/cart/cart';
import type { Problem } from '../../../core/cart/problem';
import { overBudget } from '../../../core/check/budget-problems';
import type { Console } from '../../../core/consoles/console';
import { createMachine } from '../../../core/consoles/machines';
import { hasCartName, kindOf, likelihoodOf, openCart } from '../../../core/consoles/registry';
import { playCues } from '../../../core/machine/input-log';
import { readRecording } from '../../../core/machine/recording';
import { type CaptureKind, CAPTURES } from '../../../core/media/captures';
import { corePath, readFromDisk, realPath, replaceFile, requireFile, requireWritable } from '../disk';
import { CART_AT_FAULT, FINE, Refusal, reportFailure, reportProblems, seriousProblems } from '../status';
import type { Terminal } from '../terminal';
import { runFrames } from './frame-loop';
import { TerminalHost } from './terminal-host';

export interface RunOptions extends Readonly<Partial<Record<CaptureKind, string>>> {
  readonly frames: number;
  readonly seed?: number;
  readonly input?: string;
  readonly allowWrites?: boolean;
}

interface Output {
  readonly kind: CaptureKind;
  readonly path: string;
}

/** Gives the exit status. After a runtime error the outputs are still written. */
export async function runCart(file: string, options: RunOptions, terminal: Terminal): Promise<number> {
  const path = corePath(file);
  const { console, program } = openCart(path, readFromDisk);
  const { input, frames } = options;
  const recording = input === undefined ? undefined : readRecording(requireFile(input), input, console.buttons);
  const outputs = outputsOf(options, program);
  if (reportProblems(problemsBeforeRunning(console, program), terminal) !== FINE) return CART_AT_FAULT;

  const host = new TerminalHost(path, terminal);
  recording?.saves?.forEach((bytes, slot) => host.saves.set(slot, bytes));
  const machine = createMachine(console, program, { host, seed: options.seed ?? recording?.seed ?? 0 });
  const captures = outputs.map(({ kind }) => CAPTURES[kind](machine, console.screen));
  const error = await runFrames(machine, {
    frames,
    inputs: playCues(recording?.cues ?? []),
    framePresented: () => captures.forEach((capture) => capture.framePresented?.()),
    breathe: () => terminal.drained(),
  });

  const ran = error ? reportFailure(error, terminal, file) : FINE;
  const stored = options.allowWrites ? host.storeFiles() : FINE;
  outputs.forEach((output, index) => replaceFile(output.path, captures[index].finish()));
  return Math.max(ran, stored);
}

/** A cart that has outgrown a limit still runs here, since its author needs to test it while trimming. */
export function problemsBeforeRunning(console: Console, program: Program): Problem[] {
  const excesses = console.budgets
    .filter(({ stopsRunning }) => stopsRunning)
    .flatMap((budget) => overBudget(budget, console, program));
  return [
    ...seriousProblems(program.problems),
    ...excesses.map((excess) => ({ ...excess, severity: 'warning' as const })),
  ];
}

/** Throws `Refusal` for an output that cannot be written, or that would take the place of something else. */
function outputsOf(options: RunOptions, { includes }: Program): Output[] {
  const inputs = [...includes.map(({ target }) => target), ...(options.input ? [options.input] : [])];
  const taken = new Set(inputs.map(realPath));
  return (Object.keys(CAPTURES) as CaptureKind[]).flatMap((kind) => {
    const path = options[kind];
    if (path === undefined) return [];
    const target = realPath(path);
    requireWritable(path);
    if ([path, target].some(isCart)) throw new Refusal(path, `that is a cart's name; give --${kind} another`);
    if (taken.has(target)) throw new Refusal(path, `this run already uses that file; give --${kind} another`);
    taken.add(target);
    return [{ kind, path }];
  });
}

function isCart(path: string): boolean {
  return hasCartName(path) || (kindOf(path) !== undefined && likelihoodOf(path, readFromDisk(path)) !== 'no');
}
