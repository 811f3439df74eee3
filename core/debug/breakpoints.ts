import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Place } from '../cart/problem';
import type { Client } from './client';
import type { MachineChannel } from './inspection';

interface Breakpoint {
  readonly id: number;
  readonly line: number;
  /** Where it stops: `null` for nowhere, and missing until a machine has seen it. */
  place?: Place | null;
}

/** The client's breakpoints. They outlast each machine, and are given to the next. */
export class Breakpoints {
  private readonly byFile = new Map<string, Breakpoint[]>();
  private nextId = 1;

  constructor(private readonly client: Client) {}

  async set(args: Dap.SetBreakpointsArguments, machine: MachineChannel | undefined): Promise<Dap.Breakpoint[]> {
    const lines = args.breakpoints?.map(({ line }) => line) ?? args.lines ?? [];
    const file = this.client.pathOf(args.source);
    const breakpoints = lines.map((line) => ({
      id: this.nextId++,
      line: this.client.fromClientLine(line),
      place: file === undefined ? null : undefined,
    }));
    if (file !== undefined) {
      this.byFile.set(file, breakpoints);
      if (machine) await this.bind(file, breakpoints, machine);
    }
    return breakpoints.map((breakpoint) => this.describe(breakpoint));
  }

  /** Gives them all to a machine that has just loaded, and tells the client where they now lie. */
  async restore(machine: MachineChannel): Promise<void> {
    for (const [file, breakpoints] of this.byFile) {
      await this.bind(file, breakpoints, machine);
      for (const breakpoint of breakpoints) {
        this.client.event<Dap.BreakpointEvent>('breakpoint', {
          reason: 'changed',
          breakpoint: this.describe(breakpoint),
        });
      }
    }
  }

  idsAt({ file, line }: Place): number[] {
    return (this.byFile.get(file) ?? []).filter((each) => (each.place ?? each).line === line).map(({ id }) => id);
  }

  private async bind(file: string, breakpoints: Breakpoint[], machine: MachineChannel): Promise<void> {
    const places = await machine.call('setBreakpoints', { file, lines: breakpoints.map(({ line }) => line) });
    breakpoints.forEach((breakpoint, index) => (breakpoint.place = places[index]));
  }

  private describe({ id, line, place }: Breakpoint): Dap.Breakpoint {
    // With no column, since a client would draw a line breakpoint as one within the line.
    if (place)
      return {
        id,
        verified: true,
        source: this.client.place(place).source,
        line: this.client.toClientLine(place.line),
      };
    const unverified = { id, verified: false, line: this.client.toClientLine(line) };
    return place === null
      ? { ...unverified, reason: 'failed', message: 'The running cart has no code here.' }
      : { ...unverified, reason: 'pending', message: 'No cart is being debugged.' };
  }
}
