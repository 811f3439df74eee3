import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type {
  BreakpointOptions,
  BreakpointState,
  DataBreakpoint,
  FunctionBreakpoint,
  SourceBreakpoint,
} from '../machine/debugger/breakpoint';
import { ramId } from '../machine/debugger/data-breakpoints';
import type { RamRange } from '../machine/session/protocol';
import type { Client } from './client';
import type { MachineChannel } from './inspection';

/** Breakpoints that the client sets together, and the way to give them to a machine. */
interface Group<Spec extends BreakpointOptions = BreakpointOptions> {
  readonly specs: readonly Spec[];
  bind(machine: MachineChannel): Promise<BreakpointState[]>;
}

/** The machine once it has loaded, if there is one that takes breakpoints. */
type Debuggee = Promise<MachineChannel | undefined> | undefined;

/** Stands for all the RAM viewer's breakpoints. The client's ids start after it. */
export const RAM_BREAKPOINT_ID = 0;

const options = ({ condition, hitCondition, logMessage }: BreakpointOptions): BreakpointOptions => ({
  condition,
  hitCondition,
  logMessage,
});

/** The client's breakpoints. They outlast each machine, and are given to the next. */
export class Breakpoints {
  private readonly groups = new Map<string, Group>();
  /** The keys of the groups that have ever had a breakpoint, or are about to. */
  private readonly used = new Set<string>();
  private nextId = 1;
  /** The RAM viewer's. An extension cannot add to the client's list, which thus knows nothing of them. */
  private ram: readonly RamRange[] = [];

  constructor(private readonly client: Client) {}

  setInSource(args: Dap.SetBreakpointsArguments, machine: Debuggee): Promise<Dap.Breakpoint[]> {
    const { client } = this;
    const file = client.pathOf(args.source) ?? '';
    const asked: Dap.SourceBreakpoint[] = args.breakpoints ?? args.lines?.map((line) => ({ line })) ?? [];
    const specs = asked.map(({ line, column, ...rest }): SourceBreakpoint => ({
      line: client.fromClientLine(line),
      column: column === undefined ? column : client.fromClientColumn(column),
      ...options(rest),
    }));
    return this.set(`file ${file}`, specs, machine, (to, breakpoints) =>
      to.call('setBreakpoints', { file, breakpoints }),
    );
  }

  setOnFunctions({ breakpoints }: Dap.SetFunctionBreakpointsArguments, machine: Debuggee): Promise<Dap.Breakpoint[]> {
    const specs = breakpoints.map(({ name, ...rest }): FunctionBreakpoint => ({ name, ...options(rest) }));
    return this.set('functions', specs, machine, (to, all) => to.call('setFunctionBreakpoints', all));
  }

  setOnData({ breakpoints }: Dap.SetDataBreakpointsArguments, machine: Debuggee): Promise<Dap.Breakpoint[]> {
    const specs = breakpoints.map(({ dataId, ...rest }): DataBreakpoint => ({ dataId, ...options(rest) }));
    return this.set('data', specs, machine, (to) => this.bindData(to));
  }

  get ramRanges(): readonly RamRange[] {
    return this.ram;
  }

  async setOnRam(ranges: readonly RamRange[], machine: MachineChannel): Promise<void> {
    this.ram = ranges;
    await this.bindData(machine);
  }

  /** Gives them all to a machine that has just loaded, and tells the client where they now lie. */
  async restore(machine: MachineChannel): Promise<void> {
    const groups = [...this.groups.values()].filter(({ specs }) => specs.length > 0);
    this.announce((await Promise.all(groups.map((group) => group.bind(machine)))).flat());
    if (this.ram.length > 0) await this.bindData(machine);
  }

  /** After new code was loaded. */
  async refresh(machine: MachineChannel): Promise<void> {
    this.announce(await machine.call('breakpointStates'));
  }

  /** A machine takes the client's data breakpoints and the RAM viewer's as one list. Gives the states of the former. */
  private async bindData(machine: MachineChannel): Promise<BreakpointState[]> {
    const own = (this.groups.get('data')?.specs ?? []) as readonly DataBreakpoint[];
    const onRam = this.ram.map(({ start, size }) => ({ id: RAM_BREAKPOINT_ID, dataId: ramId(start, size) }));
    return (await machine.call('setDataBreakpoints', [...own, ...onRam])).slice(0, own.length);
  }

  private async set<Spec extends BreakpointOptions>(
    key: string,
    wanted: readonly Spec[],
    debuggee: Debuggee,
    bind: (machine: MachineChannel, specs: readonly Spec[]) => Promise<BreakpointState[]>,
  ): Promise<Dap.Breakpoint[]> {
    // A client sends its empty lists on every start, and holds the cart back until they are answered.
    if (wanted.length === 0 && !this.used.has(key)) return [];
    this.used.add(key);
    const machine = await debuggee;
    // One that is set as before keeps its id, and with that its count of hits.
    const known = new Map(this.groups.get(key)?.specs.map(({ id, ...spec }) => [JSON.stringify(spec), id]));
    const specs = wanted.map((spec) => {
      const id = known.get(JSON.stringify(spec)) ?? this.nextId++;
      known.delete(JSON.stringify(spec));
      return { ...spec, id };
    });
    this.groups.set(key, { specs, bind: (to) => bind(to, specs) });
    const states = machine && (await bind(machine, specs));
    return specs.map((spec, index) => this.describe(spec, states?.[index]));
  }

  private announce(states: readonly BreakpointState[]): void {
    const specs = new Map(
      [...this.groups.values()].flatMap((group) => group.specs.map((spec) => [spec.id, spec] as const)),
    );
    for (const state of states) {
      const spec = specs.get(state.id);
      if (spec)
        this.client.event<Dap.BreakpointEvent>('breakpoint', {
          reason: 'changed',
          breakpoint: this.describe(spec, state),
        });
    }
  }

  private describe(spec: Partial<SourceBreakpoint>, state: BreakpointState | undefined): Dap.Breakpoint {
    const { id } = spec;
    if (state?.isBound) {
      const { source, line, column } = state.place ? this.client.place(state.place) : ({} as Partial<Dap.Breakpoint>);
      // A client would draw a line breakpoint that has a column as one within the line.
      return { id, verified: true, source, line, column: spec.column === undefined ? undefined : column };
    }
    const unverified = { id, verified: false, line: spec.line && this.client.toClientLine(spec.line) };
    return state
      ? { ...unverified, reason: 'failed', message: state.message }
      : { ...unverified, reason: 'pending', message: 'No cart is being debugged.' };
  }
}
