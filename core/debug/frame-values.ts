import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Access, CodeReader } from './code-reader';

type ListVariables = (args: Dap.VariablesArguments) => Promise<readonly Dap.Variable[]>;

/** Finds values in a stopped frame by listing its variables. Unlike evaluating, that cannot run a metamethod. */
export class FrameValues {
  private readonly listed = new Map<string, Promise<readonly Dap.Variable[]>>();

  constructor(
    private readonly scopes: readonly Dap.Scope[],
    private readonly listVariables: ListVariables,
    private readonly reader: Pick<CodeReader, 'keyFor' | 'firstIndex'>,
  ) {}

  async find({ variable, isGlobal, keys }: Access): Promise<Dap.Variable | undefined> {
    let found: Dap.Variable | undefined;
    for (const name of isGlobal ? ['Globals'] : ['Locals', 'Upvalues']) {
      const scope = this.scopes.find((each) => each.name === name);
      found ??= scope && (await this.child(scope, variable));
    }
    for (const key of keys) {
      const name = typeof key === 'string' ? key : await this.nameFor(key);
      if (!found?.variablesReference || name === undefined) return undefined;
      found = await this.child(found, name);
    }
    return found;
  }

  private async nameFor(key: Access): Promise<string | undefined> {
    const found = await this.find(key);
    // Two tables can look alike.
    return found && !found.variablesReference ? this.reader.keyFor(found.value) : undefined;
  }

  private async child(parent: Dap.Scope | Dap.Variable, name: string): Promise<Dap.Variable | undefined> {
    const { variablesReference, indexedVariables = 0 } = parent;
    const item = Number(/^\[(\d+)\]$/.exec(name)?.[1]) - this.reader.firstIndex;
    const args: Dap.VariablesArguments =
      item >= 0 && item < indexedVariables
        ? { variablesReference, filter: 'indexed', start: item, count: 1 }
        : { variablesReference, filter: indexedVariables > 0 ? 'named' : undefined };
    const key = JSON.stringify(args);
    const listing = this.listed.get(key) ?? this.listVariables(args);
    this.listed.set(key, listing);
    return (await listing).find((each) => each.name === name);
  }
}
