import { CartError, type Problem, UnreadableFile } from '../../core/cart/problem';
import type { Terminal } from './terminal';

/** Exit statuses. Of several, the highest counts. */
export const FINE = 0;
export const CART_AT_FAULT = 1;
export const CANNOT_DO = 2;

/** A request that cannot be met, through no fault of the cart. */
export class Refusal extends Error {
  constructor(file: string, reason: string) {
    super(`${file}: ${reason}`);
  }
}

/** Prints what was thrown as one line, and gives the status for it. */
export function reportFailure(error: unknown, terminal: Terminal, subject: string): number {
  if (error instanceof CartError || error instanceof UnreadableFile || error instanceof Refusal) {
    terminal.error(error.message);
    return error instanceof CartError ? CART_AT_FAULT : CANNOT_DO;
  }
  terminal.error(`${subject}: Cartwright itself failed: ${error instanceof Error ? error.message : String(error)}`);
  return CANNOT_DO;
}

export function reportProblems(problems: readonly Problem[], terminal: Terminal): number {
  for (const { file, line, severity, message } of problems) {
    terminal.error(`${file}:${line}: ${severity === 'error' ? '' : `${severity}: `}${message}`);
  }
  return statusOf(problems);
}

export function statusOf(problems: readonly Problem[]): number {
  return problems.some(({ severity }) => severity === 'error') ? CART_AT_FAULT : FINE;
}

/** What a verb other than `check` should still mention, such as a truncated file. */
export function seriousProblems(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'error' || severity === 'warning');
}
