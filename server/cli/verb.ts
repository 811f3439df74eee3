import type { Command } from 'commander';
import type { Terminal } from './terminal';

export interface VerbContext {
  readonly terminal: Terminal;
  /** Raises the exit status to at least `status`. */
  finish(status: number): void;
}

/**
 * Adds one subcommand. What its action throws is printed and sets the exit status.
 * Every verb is loaded on every start, so one with much code imports that in its action.
 */
export type Verb = (cartwright: Command, context: VerbContext) => void;
