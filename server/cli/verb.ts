import type { Command } from 'commander';
import type { Terminal } from './terminal';

export interface VerbContext {
  readonly terminal: Terminal;
  /** Raises the exit status to at least `status`. */
  finish(status: number): void;
}

/** Adds one subcommand. What its action throws is printed and sets the exit status. */
export type Verb = (cartwright: Command, context: VerbContext) => void;
